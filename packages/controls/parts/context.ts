import { inject, type InjectionKey, type VNodeChild, type Component } from 'vue'
import { definePart, type Attributes, type Gesture, type Label } from '../../primitives'
import type { ControlState } from '../store/control'
import type { Controls } from '../store/store'
import type { Control } from '../store/types'
import type { ControlsLabels, SlotClass } from './theme'

export interface RootContext {
  store: Controls
  classes: SlotClass
  label: Label<ControlsLabels>
  /** In lower case, and empty when there is none. */
  filter(): string
  disabled(): boolean
  readonly(): boolean
  rtl(): boolean
}

export const ROOT: InjectionKey<RootContext> = /* @__PURE__ */ Symbol.for('tintkit.controls.root')

export function useRoot(part: string): RootContext {
  const root = inject(ROOT, null)
  if (!root) throw new Error(`${part} must be inside a ControlsRoot or a ControlsPanel`)
  return root
}

/** What a control type's component works with. It is also the `gesture` that the primitives take. */
export interface ControlContext<Value = unknown, Settings = unknown> extends Gesture {
  control: Control<Value>
  /** The value to show. */
  value(): Value
  /** The same, through the type's `format`. */
  text(): string
  /** What the type's `normalize` gave. */
  settings(): Settings
  /** Changes the value as a step of a gesture, which `commit` or `cancel` ends. */
  set(value: unknown): void
  /** For the main input: they tie it to the row's label, description and error. */
  attributes(): Record<string, unknown>
  /** Whether the page reads from right to left. */
  rtl(): boolean
}

/** The same, with what only the built-in types use. */
export interface Widget<Value = unknown, Settings = unknown> extends ControlContext<
  Value,
  Settings
> {
  control: ControlState & Control<Value>
  classes: SlotClass
  label: Label<ControlsLabels>
  /** `set` and `commit` in one. */
  choose(value: unknown): void
  /** The name of a part of the control. */
  nameOf(part: string): string
  /** For every input but the main one. */
  described(): Attributes
}

export const WIDGET: InjectionKey<Widget> = /* @__PURE__ */ Symbol.for('tintkit.controls.field')

/** Gives the component of a control type its control. */
export function useControlContext<Value = unknown, Settings = unknown>(): ControlContext<
  Value,
  Settings
> {
  const context = inject(WIDGET, null)
  if (!context) throw new Error('useControlContext() must be called inside a ControlsField')
  return context as Widget<Value, Settings>
}

export const defineWidget = <Value, Settings>(
  name: string,
  setup: (widget: Widget<Value, Settings>) => () => VNodeChild,
): Component =>
  definePart({
    name,
    props: {},
    setup: () => setup(useControlContext() as Widget<Value, Settings>),
  })
