import { messageOf, pathIn } from '../../controls'
import type { AnyNode, ControlConfig, ControlState, FolderState } from '../../controls'

/** The store wants each key once, where lil-gui lets names repeat. */
export function freeKey(folder: FolderState, name: string): string {
  let key = name
  for (let count = 2; folder.core.nodes.has(pathIn(folder, key)); count++) key = `${name} ${count}`
  return key
}

/** The element of a node. One that is not rendered now has a stand-in, so that code runs on. */
export function elementOf(panel: HTMLElement | undefined, node?: AnyNode): HTMLElement {
  const found = node && panel?.querySelector<HTMLElement>(`[data-path="${CSS.escape(node.path)}"]`)
  return found ?? document.createElement('div')
}

interface RowSource {
  options: ControlConfig
  get(): unknown
  set(value: unknown): void
}

/** A controller's control in the store. */
export class Row {
  control!: ControlState
  private release?: () => void
  private type: ControlConfig['type']

  constructor(
    private readonly folder: FolderState,
    name: string,
    private readonly source: RowSource,
  ) {
    this.add(freeKey(folder, name))
  }

  private add(key: string, index?: number): void {
    const { options, get, set } = this.source
    this.type = options.type
    const add = (given: ControlConfig) =>
      this.folder.addControl(key, { options: given, binding: { get, set }, index })
    try {
      ;[this.control, this.release] = add(options)
    } catch (error) {
      // As in lil-gui, one odd value does not stop the program.
      console.error(`[tintkit] ${messageOf(error)}`)
      ;[this.control, this.release] = add({ ...options, type: 'monitor' })
    }
  }

  /** Shows the options and the value of now. A number turns into a slider where it stands. */
  update(): void {
    const { control } = this
    if (!control.uses.value.length) return
    if (this.source.options.type === this.type) return control.refresh()
    const index = this.folder.children.indexOf(control)
    this.release!()
    this.add(control.key, index)
  }
}
