import { h, onMounted, onScopeDispose, shallowReactive, shallowRef, type VNode } from 'vue'
import { createLoader, definePart } from '../../primitives'
import type { AnyNode, FolderState } from '../store/folder'
import { countRows } from './filter'
import type { View } from './view'

/** Up to this many rows, a folder is rendered whole. */
const FEW_ROWS = 100
const ROWS_PER_CHUNK = 20
/** About a screenful. These are rendered at once, on a server too. */
const EAGER_ROWS = 40

const viewCode = /* @__PURE__ */ createLoader(() => import('./view'))

interface ChunkProps {
  nodes: AnyNode[]
  rows: number
  eager: boolean
  renderNode(node: AnyNode): VNode
}

/** Some rows of a long folder. Far out of view, and away from the focus, it is an empty box. */
const Chunk = /* @__PURE__ */ definePart<ChunkProps>({
  name: 'ControlsChunk',
  props: { nodes: null, rows: null, eager: null, renderNode: null },
  setup(props) {
    const element = shallowRef<HTMLElement>()
    const view = shallowReactive<View>({ isAwake: props.eager, rowHeight: 'var(--tk-row, 28px)' })

    onMounted(() =>
      viewCode.load().then(
        ({ watchView }) => element.value && watchView(element.value, props, view),
        () => (view.isAwake = true),
      ),
    )
    onScopeDispose(() => view.stop?.())

    return () =>
      h(
        'div',
        {
          ref: element,
          style: { height: view.isAwake ? '' : `calc(${props.rows} * ${view.rowHeight})` },
        },
        view.isAwake ? props.nodes.map(props.renderNode) : [],
      )
  },
})

/** Renders the `shown` children of a folder; those of a long one, in chunks. */
export function renderChildren(
  folder: FolderState,
  shown: AnyNode[],
  filter: string,
  renderNode: (node: AnyNode) => VNode,
): VNode[] {
  if (countRows(folder) <= FEW_ROWS) return shown.map(renderNode)
  const chunks = new Map<number, ChunkProps>()
  const isShown = new Set(shown)
  let place = 0
  let rowsAbove = 0
  for (const node of folder.children) {
    // Hidden rows count here, so that showing one moves no other row into another chunk.
    const key = Math.floor(place / ROWS_PER_CHUNK)
    place += countRows(node)
    if (!isShown.has(node)) continue
    const chunk = chunks.get(key) ?? {
      nodes: [],
      rows: 0,
      eager: rowsAbove < EAGER_ROWS,
      renderNode,
    }
    const rows = countRows(node, filter)
    chunk.nodes.push(node)
    chunk.rows += rows
    rowsAbove += rows
    chunks.set(key, chunk)
  }
  return [...chunks].map(([key, chunk]) => h(Chunk, { key, ...chunk }))
}
