import type { Choices, Control, ControlConfig } from '../../controls'
import type { Row } from '../panel/row'
import { loadColor, saveColor, toLilString } from './color'
import type { BaseGUI } from './gui'
import { copyNumbers, isNumeric, withBounds } from './numbers'

// As a method, so that a callback may name the type of its value.
type Listener<Value> = { call(this: Controller<Value>, value: Value): void }['call']

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- lil-gui takes `Function`.
type Callback<Value> = Listener<Value> | Function

interface Slot<Value> {
  get value(): Value
  set value(anything: unknown)
}

/**
 * Comes out as `Value`. Programs put controllers of different types in one variable or list, as
 * lil-gui's types let them. The open condition has TypeScript compare those by the setter above.
 */
type Mixable<Value> = Slot<Value>[Value extends unknown ? 'value' : never]

/** One property of an object, with lil-gui's API. */
export class Controller<Value = unknown> {
  /** The value that it had when it was added. */
  initialValue: Mixable<Value>
  /** The label. */
  _name: string
  /** Whether it is disabled. */
  _disabled = false
  /** Whether it is hidden. */
  _hidden = false
  /** Whether it reads its value on every frame. */
  _listening = false

  private readonly config: ControlConfig
  private readonly row?: Row
  private element?: HTMLElement
  /** What `save` gave at first, for a value that is changed in place or is a color. */
  private readonly initialCopy: unknown
  private readonly callbacks: { change?: Listener<unknown>; finish?: Listener<unknown> } = {}
  private bounds: (number | undefined)[]
  private hasChanged = false
  /** Whether the store wrote the value, as opposed to noticing it. */
  private wasWritten = false

  /** @internal */
  constructor(
    /** The GUI that it is in. */
    readonly parent: BaseGUI,
    /** The object whose property it edits. */
    public object: object,
    /** The name of that property. */
    readonly property: string,
    config: ControlConfig,
  ) {
    this._name = typeof config.label === 'string' ? config.label : `${property}`
    this.initialValue = this.getValue()
    this.config = {
      poll: false,
      ...config,
      label: config.label ?? this._name,
      onChange: () => this.wasWritten && this.callOnChange(),
      onCommit: () => this.callOnFinishChange(),
    }
    this.bounds = [config.min, config.max].map((end) => (typeof end === 'number' ? end : undefined))
    this.initialCopy = config.type === 'color' ? this.save() : this.numbers

    const press = () => {
      ;(this.getValue() as () => void).call(this.object)
      this.callOnChange()
    }
    const get = () => {
      const value = this.getValue()
      if (config.type === 'color' && typeof value === 'string') return toLilString(value)
      return config.type === 'button' ? press : value
    }
    const set = (value: unknown) => {
      if (value !== this.getValue()) this.write(value)
      this.wasWritten = true
    }
    const { view } = parent.root
    const source = {
      options: this.config,
      holder: object,
      get,
      set,
      element: () => this.domElement,
    }
    this.row = view?.addRow(parent.node!, `${property}`, source)
  }

  /** Its control in the store. The shim has none. */
  get control(): Control | undefined {
    return this.row?.control
  }

  /** Its row. It is the same element for good, and is filled a microtask after `add`. */
  get domElement(): HTMLElement {
    return (this.element ??= document.createElement('div'))
  }

  /** @internal */
  get holdsValue(): boolean {
    return this.config.type !== 'button' && this.config.type !== 'divider'
  }

  private get scale(): number | undefined {
    return this.config.scale as number | undefined
  }

  private get numbers(): object | undefined {
    return this.config.type === 'select' ? undefined : copyNumbers(this.getValue())
  }

  private write(value: unknown): void {
    ;(this.object as Record<string, unknown>)[this.property] = value
  }

  private configure(options: ControlConfig): this {
    Object.assign(this.config, options)
    return this.updateDisplay()
  }

  private callOnChange(): void {
    this.wasWritten = false
    this.parent.tell('change', this)
    this.callbacks.change?.call(this, this.getValue())
    this.hasChanged = true
  }

  private callOnFinishChange(): void {
    if (this.hasChanged) {
      this.parent.tell('finish', this)
      this.callbacks.finish?.call(this, this.getValue())
    }
    this.hasChanged = false
  }

  private bound(min: number | undefined, max: number | undefined): this {
    if (!isNumeric(this.config)) return this
    this.bounds = [min, max]
    return this.configure(withBounds(min, max))
  }

  /** Sets the label. Right after `add`, it is also the name that the value is saved under. */
  name(name: string): this {
    this.row?.name(`${name}`)
    this.wasWritten &&= !!this.row?.control.changed
    return this.configure({ label: (this._name = name) })
  }

  /** Sets the lowest number. With `max`, it makes a slider. */
  min(min: number): this {
    return this.bound(min, this.bounds[1])
  }

  /** Sets the highest number. */
  max(max: number): this {
    return this.bound(this.bounds[0], max)
  }

  /** Makes the user's numbers land on steps. */
  step(step: number): this {
    return isNumeric(this.config) ? this.configure({ step }) : this
  }

  /** Sets how many decimals are shown. */
  decimals(decimals: number): this {
    return isNumeric(this.config) ? this.configure({ decimals }) : this
  }

  /** Sets a select's choices. Any other controller is destroyed, and a select is added in its stead. */
  options(options: Choices | object): Controller<Value> {
    if (this.config.type === 'select') return this.configure({ options: options as Choices })
    let select!: Controller<Value>
    const add = () => {
      select = this.parent.add(this.object, this.property, options) as Controller<Value>
      return (this._name === select._name ? select : select.name(this._name)).row!
    }
    const isRestored = this.row?.isRestored
    if (this.row) this.row.handOver(add)
    else add()
    // The property holds the saved value by now, which is nothing to reset to.
    if (isRestored) select.initialValue = this.initialValue
    this.destroy()
    return select
  }

  /** Sets the function to call with each new value. */
  onChange(callback: Callback<Value>): this {
    this.callbacks.change = callback as Listener<unknown>
    return this
  }

  /** Sets the function to call when a change is over. */
  onFinishChange(callback: Callback<Value>): this {
    this.callbacks.finish = callback as Listener<unknown>
    return this
  }

  /** Reads the value again on every frame. */
  listen(listen = true): this {
    return this.configure({ poll: (this._listening = listen) })
  }

  /** Lets the user edit it. */
  enable(enabled = true): this {
    return this.disable(!enabled)
  }

  /** Stops the user from editing it. */
  disable(disabled = true): this {
    return this.configure({ disabled: (this._disabled = disabled) })
  }

  /** Shows it. */
  show(show = true): this {
    return this.configure({ hidden: (this._hidden = !show) })
  }

  /** Hides it. */
  hide(): this {
    return this.show(false)
  }

  /** Gives the property's value. */
  getValue<As = Value>(): As {
    return (this.object as Record<string, As>)[this.property]
  }

  /** Sets the property and calls `onChange`. It does not fit the value to the range. */
  setValue(value: unknown): this {
    if (this.getValue() === value) return this
    this.write(value)
    this.callOnChange()
    return this.updateDisplay()
  }

  /** Shows the value of now. */
  updateDisplay(): this {
    this.row?.update()
    return this
  }

  private setColor(text: unknown): this {
    const held = this.getValue()
    const value = loadColor(text, held, this.scale)
    if (value !== held || typeof held !== 'object') return this.setValue(value)
    this.callOnChange()
    return this.updateDisplay()
  }

  /** Goes back to `initialValue`. */
  reset(): this {
    if (this.config.type === 'color') return this.setColor(this.initialCopy)
    return this.load(this.initialCopy ?? this.initialValue)
  }

  /** Gives the value as `GUI.save` has it: a color as `#rrggbb`. */
  save(): unknown {
    if (this.config.type === 'color') return saveColor(this.getValue(), this.scale)
    return this.numbers ?? this.getValue()
  }

  /** Sets a value from `save`, and calls `onFinishChange` too. */
  load(value: unknown): this {
    if (this.config.type === 'color') this.setColor(value)
    else if (this.numbers && copyNumbers(value)) {
      Object.assign(this.getValue() as object, copyNumbers(value))
      this.callOnChange()
      this.updateDisplay()
    } else this.setValue(value)
    this.callOnFinishChange()
    return this
  }

  /** Takes it out of its GUI. */
  destroy(): void {
    this.row?.destroy()
    this.parent.drop(this)
  }

  /** dat.gui: the same as `destroy`. */
  remove(): this {
    this.destroy()
    return this
  }
}

/** lil-gui's name for the controller of a boolean. It is a type, not a class. */
export type BooleanController = Controller<boolean>

/** lil-gui's name for the controller of a color. It is a type, not a class. */
export type ColorController = Controller

/** lil-gui's name for the controller of a button. It is a type, not a class. */
export type FunctionController = Controller

/** lil-gui's name for the controller of a number. It is a type, not a class. */
export type NumberController = Controller<number>

/** lil-gui's name for the controller of a select. It is a type, not a class. */
export type OptionController = Controller

/** lil-gui's name for the controller of a string. It is a type, not a class. */
export type StringController = Controller<string>
