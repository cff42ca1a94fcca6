import { h, onMounted, onScopeDispose, shallowRef, type VNode } from 'vue'
import { definePart } from '../../primitives'
import type { AnyNode, FolderState } from '../store/folder'
import { countRows } from './filter'

/** Up to this many rows, a folder is rendered whole. */
const FEW_ROWS = 100
const ROWS_PER_CHUNK = 20
/** About a screenful. These are rendered at once, on a server too. */
const EAGER_ROWS = 40
const MARGIN = '200px'
const WAKE = 'tintkit-wake'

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
    const isAwake = shallowRef(props.eager)
    let measured: { rows: number; height: number } | undefined
    let observer: IntersectionObserver | undefined

    const withNeighbors = () => {
      const chunk = element.value!
      return [chunk.previousElementSibling, chunk, chunk.nextElementSibling]
    }

    function onView(entries: IntersectionObserverEntry[]) {
      const isNeeded =
        entries.at(-1)!.isIntersecting ||
        withNeighbors().some((chunk) => chunk?.matches(':focus-within'))
      const height = isAwake.value && !isNeeded && element.value!.offsetHeight
      if (height) measured = { rows: props.rows, height }
      isAwake.value = isNeeded
    }

    onMounted(() => {
      // `scrollMargin` reaches past the edge of a scrolling panel, where the browser has it.
      const margins = { rootMargin: MARGIN, scrollMargin: MARGIN }
      observer = new IntersectionObserver(onView, margins)
      observer.observe(element.value!)
      element.value!.addEventListener(WAKE, () => (isAwake.value = true))
    })
    onScopeDispose(() => observer?.disconnect())

    // Tab must find a row to go to, however little is in view.
    const onFocusin = () =>
      withNeighbors().forEach((chunk) => chunk?.dispatchEvent(new Event(WAKE)))

    return () => {
      const height =
        measured?.rows === props.rows
          ? `${measured.height}px`
          : `calc(${props.rows} * var(--tk-row, 28px))`
      return h(
        'div',
        { ref: element, style: { height: isAwake.value ? '' : height }, onFocusin },
        isAwake.value ? props.nodes.map(props.renderNode) : [],
      )
    }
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
