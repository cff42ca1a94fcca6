import { findType, rootOf } from '../../controls'
import type { Choices, ControlConfig, ControlType, Controls } from '../../controls'
import type { FolderOptions, FolderState } from '../../controls'
import { Controller } from './controller'
import { withBounds } from './numbers'
import { plainTypeOf } from './plain-type'
import { Memory } from './remember'
import { elementOf, freeKey } from './row'
import { loadGui, saveGui } from './saved'
import type { DatSave, GUIEvent, GUIOptions, GUISave, View } from './types'

type Callback<Event> = (this: BaseGUI, event: Event) => void

/** lil-gui's API, with no panel of its own. */
export class BaseGUI {
  /** The GUI that it is a folder of. */
  readonly parent: this | undefined
  /** The top GUI. */
  readonly root: this
  /** Its controllers and folders, in order. */
  readonly children: (this | Controller)[] = []
  /** Its own controllers. */
  readonly controllers: Controller[] = []
  /** Its own folders. */
  readonly folders: this[] = []
  /** The title. */
  _title: string
  /** Whether it is closed. */
  _closed = false
  /** Whether it is hidden. */
  _hidden = false

  /** @internal */
  readonly view?: View
  /** @internal */
  readonly node?: FolderState
  private readonly config: FolderOptions
  private readonly closeFolders?: boolean
  private readonly memory: Memory
  private readonly registered: ControlType[]
  private readonly callbacks: Partial<Record<'change' | 'finish', Callback<GUIEvent>>> = {}
  private toggled?: Callback<BaseGUI>

  constructor(options: GUIOptions = {}) {
    const { title = 'Controls', load = {}, preset = load.preset } = options
    const parent = (this.parent = options.parent as this | undefined)
    this.root = parent?.root ?? this
    this._title = title
    this.closeFolders = options.closeFolders
    this.config = { label: title, onToggle: (isOpen) => this.open(isOpen) }
    this.memory = parent?.memory ?? new Memory(this, { ...load, preset })
    this.registered = parent?.registered ?? []

    if (parent) {
      this.node = parent.node?.addFolder(freeKey(parent.node, `${title}`), this.config)[0]
      parent.children.push(this)
      parent.folders.push(this)
    } else {
      this.view = this.mount(options, this.config)
      this.node = this.view && rootOf(this.view.store)
    }
    this._closed = this.node?.open === false
    if (load.closed) this.close()
  }

  /** @internal */
  protected mount(options: GUIOptions, config: FolderOptions): View | undefined
  /** @internal */
  protected mount(): View | undefined {
    return undefined
  }

  /** The store behind the panel: for undo, export, or a detached panel. The shim has none. */
  get store(): Controls | undefined {
    return this.root.view?.store
  }

  /** The panel, or a folder's part of it. */
  get domElement(): HTMLElement {
    return this.view?.element ?? elementOf(this.root.view?.element, this.node)
  }

  /** Adds a controller whose type follows from the value, or a select if given choices. */
  add(
    object: object,
    property: string,
    min?: number | Choices,
    max?: number,
    step?: number,
  ): Controller {
    if (Object(min) === min)
      return this.addControl(object, property, { type: 'select', options: min as Choices })
    const value: unknown = Reflect.get(object, property)
    const type = findType(this.registered, value, {}) ?? plainTypeOf(value)
    if (!type) {
      console.error(`[tintkit] gui.add failed: "${property}" has no type for its value`, value)
      return undefined as never
    }
    if (type !== 'number') return this.addControl(object, property, { type })
    const [low, high] = [min, max].map((end) => (typeof end === 'number' ? end : undefined))
    return this.addControl(object, property, { ...withBounds(low, high), step })
  }

  /** Adds a color. `rgbScale` is the top of a channel in an object or array. */
  addColor(object: object, property: string, rgbScale = 1): Controller {
    return this.addControl(object, property, { type: 'color', scale: rgbScale })
  }

  /** Adds a controller of any type, with the options of a schema: `{ type: 'knob', min, max }`. */
  addControl(object: object, property: string, config: ControlConfig = {}): Controller {
    const original = this.memory.recall(object, property)
    const isAction = !config.type && typeof Reflect.get(object, property) === 'function'
    const controller = new Controller(
      this,
      object,
      property,
      isAction ? { ...config, type: 'button' } : config,
    )
    this.children.push(controller)
    this.controllers.push(controller)
    this.memory.enter(controller, original)
    return controller
  }

  /** Adds a folder. */
  addFolder(title: string): this {
    const folder = new (this.constructor as new (options: GUIOptions) => this)({
      parent: this,
      title,
    })
    return this.root.closeFolders ? folder.close() : folder
  }

  /** Makes types from `defineControl` known to `add` and `addControl`, in all folders. */
  register(...types: ControlType[]): this {
    this.registered.unshift(...types)
    this.node?.core.types.unshift(...types)
    return this
  }

  /** Gives the values, by name and folder title. A name that is there twice throws. */
  save(recursive = true): GUISave {
    return saveGui(this, recursive)
  }

  /** Sets the values from what `save` gave. */
  load(saved: Partial<GUISave>, recursive = true): this {
    loadGui(this, saved, recursive)
    return this
  }

  /** Sets every controller back to its `initialValue`. */
  reset(recursive = true): this {
    for (const each of recursive ? this.controllersRecursive() : [...this.controllers]) each.reset()
    return this
  }

  /** Opens it. */
  open(open = true): this {
    if (this._closed === !open) return this
    this._closed = !open
    if (this.node) this.node.open = !!open
    for (const gui of this.lineage) gui.toggled?.call(gui, this)
    return this
  }

  /** The same as `open`. */
  openAnimated(open = true): this {
    return this.open(open)
  }

  /** Closes it. */
  close(): this {
    return this.open(false)
  }

  /** Shows it. */
  show(show = true): this {
    return this.configure({ hidden: (this._hidden = !show) })
  }

  /** Hides it. */
  hide(): this {
    return this.show(false)
  }

  /** Sets the title. */
  title(title: string): this {
    return this.configure({ label: (this._title = title) })
  }

  /** Sets the function to call with each change inside it. */
  onChange(callback: Callback<GUIEvent>): this {
    this.callbacks.change = callback
    return this
  }

  /** Sets the function to call when a change inside it is over. */
  onFinishChange(callback: Callback<GUIEvent>): this {
    this.callbacks.finish = callback
    return this
  }

  /** Sets the function to call when it, or a folder inside it, opens or closes. */
  onOpenClose(callback: Callback<BaseGUI>): this {
    this.toggled = callback
    return this
  }

  /** Gives its controllers and those of all its folders. */
  controllersRecursive(): Controller[] {
    return [...this.controllers, ...this.folders.flatMap((each) => each.controllersRecursive())]
  }

  /** Gives its folders and all of theirs. */
  foldersRecursive(): this[] {
    return [...this.folders, ...this.folders.flatMap((each) => each.foldersRecursive())]
  }

  /** Takes it off the page, with all that is in it. */
  destroy(): void {
    for (const child of [...this.children]) child.destroy()
    if (this.parent && this.node?.uses.value.length) {
      this.node.core.opened.delete(this.node.path)
      this.node.remove()
    }
    this.parent?.drop(this)
    this.view?.unmount()
  }

  /** dat.gui: puts the properties of these objects into the presets. Call it before `add`. */
  remember(...objects: object[]): void {
    this.memory.remember(objects)
  }

  /** dat.gui: the current preset. Setting it switches. */
  get preset(): string {
    return this.memory.preset
  }

  set preset(name: string) {
    this.memory.preset = name
  }

  /** dat.gui: saves the values as a preset. */
  saveAs(name: string): void {
    this.memory.saveAs(name)
  }

  /** dat.gui: loads the current preset again. */
  revert(): void {
    this.memory.preset = this.preset
  }

  /** dat.gui: gives all presets, in the form that the `load` option takes. */
  getSaveObject(): Required<DatSave> {
    return this.memory.getSaveObject()
  }

  /** From the top GUI down to this one, which is the order that lil-gui calls back in. */
  private get lineage(): this[] {
    return [...(this.parent?.lineage ?? []), this]
  }

  /** @internal */
  configure(options: FolderOptions): this {
    Object.assign(this.config, options)
    this.node?.refresh()
    return this
  }

  /** @internal */
  tell(event: 'change' | 'finish', controller: Controller): void {
    const { object, property } = controller
    for (const gui of this.lineage)
      gui.callbacks[event]?.call(gui, {
        object,
        property,
        value: controller.getValue(),
        controller,
      })
  }

  /** @internal */
  drop(child: BaseGUI | Controller): void {
    for (const list of [this.children, this.controllers, this.folders] as unknown[][])
      if (list.includes(child)) list.splice(list.indexOf(child), 1)
  }
}
