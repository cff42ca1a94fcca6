import { findType, isHere, rootOf } from '../../controls'
import type { Choices, ControlConfig, ControlType, Controls } from '../../controls'
import type { FolderOptions, FolderState } from '../../controls'
import { hasRgb, scaleOf } from './color'
import { Controller } from './controller'
import { withBounds } from './numbers'
import { plainTypeOf } from './plain-type'
import { Memory } from './remember'
import { loadGui, saveGui } from './saved'
import type { DatSave, GUIEvent, GUIOptions, GUISave, View } from './types'

// As a method, so that a callback may name the type of its value.
type Callback<Event> = { call(this: BaseGUI, event: Event): void }['call']

/** The type of a property, as far as it is known. */
type ValueOf<Target, Key> = Key extends keyof Target ? Target[Key] : unknown

/** The width of a panel that is not on the page. */
export const DEFAULT_WIDTH = 300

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
  /** dat.gui: the title. Setting it changes that. */
  declare name: string
  /** dat.gui: the width of the panel in pixels. Setting it resizes the panel. */
  declare width: number

  /** @internal */
  readonly view?: View
  /** @internal */
  readonly node?: FolderState
  private readonly config: FolderOptions
  private readonly closeFolders?: boolean
  private readonly defaultScale?: number
  private readonly memory: Memory
  private readonly registered: ControlType[]
  private readonly callbacks: Partial<Record<'change' | 'finish', Callback<GUIEvent>>> = {}
  private element?: HTMLElement
  private toggled?: Callback<BaseGUI>

  constructor(options: GUIOptions = {}) {
    const { title = 'Controls', load = {}, preset = load.preset } = options
    const { rgbScale } = options
    if (rgbScale !== undefined && !(Number.isFinite(rgbScale) && rgbScale > 0))
      throw new RangeError(`rgbScale must be a number above 0, such as 255, not ${rgbScale}`)
    const parent = (this.parent = options.parent as this | undefined)
    this.root = parent?.root ?? this
    this._title = title
    this.closeFolders = options.closeFolders
    this.defaultScale = rgbScale ?? parent?.defaultScale
    this.config = { label: title, onToggle: (isOpen) => this.open(isOpen) }
    this.memory = parent?.memory ?? new Memory(this, { ...load, preset })
    this.registered = parent?.registered ?? []

    if (parent) {
      this.node = this.root.view?.addFolder(parent.node!, `${title}`, this.config)
      this.root.view?.elements.set(this.node!, () => this.domElement)
      parent.children.push(this)
      parent.folders.push(this)
    } else {
      this.view = this.mount(options, this.config)
      this.node = this.view && rootOf(this.view.store)
    }
    this._closed = this.node?.open === false
    if (load.closed) this.close()
    this.defineNameAndWidth(this.root.view ?? { width: options.width ?? DEFAULT_WIDTH })
  }

  /** On the instance, as in dat.gui: a subclass may have fields of its own by these names. */
  private defineNameAndWidth(panel: Pick<View, 'width'>): void {
    const define = <Value>(key: string, get: () => Value, set: (value: Value) => unknown) =>
      key in this || Object.defineProperty(this, key, { get, set, configurable: true })
    define(
      'name',
      () => this._title,
      (name) => this.title(name),
    )
    define(
      'width',
      () => panel.width,
      (width) => (panel.width = width),
    )
  }

  /** @internal */
  protected mount(options: GUIOptions, config: FolderOptions): View | undefined
  /** @internal */
  protected mount(): View | undefined {
    return undefined
  }

  /** The store behind the panel: for undo, export, or a detached panel. The shim has none. */
  get store(): Controls | undefined {
    this.root.view?.names.settle()
    return this.root.view?.store
  }

  /** The panel, or a folder's part of it. */
  get domElement(): HTMLElement {
    return this.view?.element ?? (this.element ??= document.createElement('div'))
  }

  /** Adds a controller whose type follows from the value, or a select if given choices. */
  add<Target, Key extends PropertyKey = keyof Target>(
    object: Target | object,
    property: Key,
    min?: number | Choices | object,
    max?: number,
    step?: number,
  ): Controller<ValueOf<Target, Key>> {
    if (Object(min) === min)
      return this.addControl(object, property, { type: 'select', options: min as Choices })
    const value: unknown = Reflect.get(object as object, property)
    const type = findType(this.registered, value, {}) ?? plainTypeOf(value)
    if (!type) {
      console.error(
        `[tintkit] gui.add failed: "${String(property)}" has no type for its value`,
        value,
      )
      return undefined as never
    }
    if (type !== 'number') return this.addControl(object, property, { type })
    const [low, high] = [min, max].map((end) => (typeof end === 'number' ? end : undefined))
    return this.addControl(object, property, { ...withBounds(low, high), step })
  }

  /** Adds a color. `rgbScale` is the top of a channel in an object or array. */
  addColor<Target, Key extends PropertyKey = keyof Target>(
    object: Target | object,
    property: Key,
    rgbScale?: number,
  ): Controller<ValueOf<Target, Key>> {
    const color: unknown = Reflect.get(object as object, property)
    const scale = rgbScale ?? this.scaleFor(color) ?? scaleOf(color)
    return this.addControl(object, property, { type: 'color', scale })
  }

  /** Adds a controller of any type, with the options of a schema: `{ type: 'knob', min, max }`. */
  addControl<Target, Key extends PropertyKey = keyof Target>(
    target: Target | object,
    key: Key,
    config: ControlConfig = {},
  ): Controller<ValueOf<Target, Key>> {
    const [object, property] = [target as object, key as string]
    const original = this.memory.recall(object, property)
    const value: unknown = Reflect.get(object, property)
    const isAction = !config.type && typeof value === 'function'
    const isColor = !config.type || config.type === 'color'
    const scale = config.scale ?? (isColor && this.scaleFor(value))
    const controller = new Controller<ValueOf<Target, Key>>(this, object, property, {
      ...config,
      ...(isAction && { type: 'button' }),
      ...(!!scale && { scale }),
    })
    this.children.push(controller)
    this.controllers.push(controller)
    this.memory.enter(controller, original)
    return controller
  }

  /** @internal */
  scaleFor(color: unknown): number | undefined {
    return hasRgb(color) ? this.defaultScale : undefined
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
    this.root.view?.names.host.types.unshift(...types)
    return this
  }

  /** Gives the values, by name and folder title. A name that is there twice throws. */
  save(recursive = true): GUISave {
    return saveGui(this, recursive)
  }

  /** Sets the values from what `save` gave. */
  load(saved: object, recursive = true): this {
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
  onChange<Value>(callback: Callback<GUIEvent<Value>>): this {
    this.callbacks.change = callback
    return this
  }

  /** Sets the function to call when a change inside it is over. */
  onFinishChange<Value>(callback: Callback<GUIEvent<Value>>): this {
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
    if (this.parent && this.node && isHere(this.node)) {
      this.root.view!.names.host.forget('folders', this.node.path)
      this.node.remove()
    }
    this.parent?.drop(this)
    this.view?.unmount()
  }

  /** dat.gui: takes a controller out. */
  remove(controller: Controller): void {
    controller.destroy()
  }

  /** dat.gui: takes a folder out, with all that is in it. */
  removeFolder(folder: BaseGUI): void {
    folder.destroy()
  }

  /** dat.gui: shows the values of now, in all folders. */
  updateDisplay(): void {
    for (const each of this.controllersRecursive()) each.updateDisplay()
  }

  /** dat.gui: its own controllers. */
  get __controllers(): Controller[] {
    return this.controllers
  }

  /** dat.gui: its own folders, by title. */
  get __folders(): Record<string, this> {
    return Object.fromEntries(this.folders.map((folder) => [folder._title, folder]))
  }

  /** dat.gui: whether it is closed. Setting it opens or closes it. */
  get closed(): boolean {
    return this._closed
  }

  set closed(isClosed: boolean) {
    this.open(!isClosed)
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
  isRegistered(value: unknown): boolean {
    return !!findType(this.root.view?.names.host.types ?? this.registered, value, {})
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
