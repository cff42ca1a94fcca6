import { markRaw } from 'vue'
import { isHere, messageOf } from '../../controls'
import type { ControlConfig, ControlState, FolderState } from '../../controls'
import type { Named } from './moves'
import { freeKey } from './names'
import type { RowSource, View } from '../lil/types'

/** A controller's control in the store. Its key is its property, until it is given a name. */
export class Row implements Named {
  control!: ControlState
  readonly former: string
  readonly holder: object
  #release!: () => void
  #type: ControlConfig['type']
  /** While the key may still change, the entry that it had before this row came. */
  #unnamed?: { entry: unknown }

  constructor(
    private readonly view: View,
    private readonly folder: FolderState,
    property: string,
    private readonly source: RowSource,
  ) {
    // A program may keep its GUI in reactive state.
    markRaw(this)
    const { names } = view
    // Before the control's own microtask, in which it tells of a restored value.
    names.settleSoon()
    queueMicrotask(() => (this.#unnamed = undefined))
    this.holder = source.holder
    this.former = names.formerPath(folder, property)
    this.#add(freeKey(property, (key) => folder.child(key)))
    this.#unnamed = { entry: names.host.entries('values').get(this.control.path) }
    names.enter(this)
    if (names.entryFor(this, false) !== this.control.path) this.#restore()
  }

  #add(key: string, index?: number): void {
    const { options, element, ...binding } = this.source
    const { types, elements } = this.view
    this.#type = options.type
    const add = (given: ControlConfig) =>
      this.folder.addControl(key, { options: given, binding, index, types })
    try {
      ;[this.control, this.#release] = add(options)
    } catch (error) {
      // As in lil-gui, one odd value does not stop the program.
      console.error(`[tintkit] ${messageOf(error)}`)
      ;[this.control, this.#release] = add({ ...options, type: 'monitor' })
    }
    elements.set(this.control, element)
  }

  #restore(): void {
    const { control, view } = this
    if (control.isSaved) control.restorer.restoreQuietly(view.names.entryFor(this, !this.#unnamed))
  }

  /** The first name in the chain after `add` is its identity. A later one is only a label. */
  name(name: string): void {
    const { control, folder } = this
    const unnamed = this.#unnamed
    this.#unnamed = undefined
    if (!unnamed || !isHere(control) || name === control.key) return
    const isSetByProgram = !this.isRestored && control.changed
    this.view.names.host.write('values', control.path, unnamed.entry)
    this.view.names.host.rename(
      control,
      freeKey(name, (key) => folder.child(key)),
    )
    this.view.names.settleSoon()
    if (isSetByProgram) control.keep()
    else this.#restore()
    this.view.names.claim(control.path)
  }

  /** Whether the value of now is a saved one. */
  get isRestored(): boolean {
    return this.control.restorer.isActive
  }

  /** Shows the options and the value of now. A number turns into a slider where it stands. */
  update(): void {
    const { control } = this
    if (!isHere(control)) return
    if (this.source.options.type === this.#type) return control.refresh()
    const index = this.folder.children.indexOf(control)
    const { isRestored } = this
    this.#release()
    this.#add(control.key, index)
    if (isRestored) this.#restore()
  }

  /** Makes room for the row that `add` gives, which takes over its first and its saved value. */
  handOver(add: () => Row): void {
    const { initial, isSaved } = this.control
    const { isRestored } = this
    // A value that did not come from the entry is in the program already, or a newer one is.
    if (isRestored) this.#release()
    else this.view.names.host.dismiss(this.control)
    const next = add()
    this.view.names.leave(this, next)
    if (!isSaved) return
    next.control.initial = initial
    if (isRestored || next.isRestored) next.#restore()
    else next.control.keep()
  }

  /** What is stored for it stays: destroying a panel is no wish to lose that. */
  destroy(): void {
    if (isHere(this.control)) this.control.commit()
    this.view.names.leave(this)
    this.view.names.host.dismiss(this.control)
  }
}
