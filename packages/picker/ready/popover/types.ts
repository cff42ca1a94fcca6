import type { Placement } from '../../../primitives'
import { PANEL_PROPS, type PanelOptions, type SizeProps } from '../panel/types'
import type { ColorRefs } from '../../model/state/color-refs'

/** What the popover and the field have in common. */
export interface PopoverOptions extends PanelOptions, SizeProps {
  /** Whether it is open. Without it the popover keeps its own state. */
  open?: boolean
  /**
   * Where it prefers to open. It flips and shifts to stay in view.
   * @default 'bottom-start'
   */
  placement?: Placement
  /** Makes edits in the popover wait for its OK button. Cancel, Escape and a press outside drop them. */
  confirm?: boolean
  /**
   * Whether it opens as a sheet at the bottom of the screen. By default it does on a small screen,
   * where it does not fit beside its trigger.
   */
  sheet?: boolean
}

export const POPOVER_PROPS = {
  ...PANEL_PROPS,
  size: String,
  open: Boolean,
  placement: String,
  confirm: Boolean,
  sheet: { type: Boolean, default: undefined },
}

export interface PopoverEmits<Value = unknown> {
  /** The popover opened or closed. */
  'update:open': [open: boolean]
  /** With `confirm`: the value that OK would give. When that is dropped, the model's value once more. */
  preview: [value: Value]
}

export interface PopoverSlots {
  /** Replaces the trigger. Its first element gets the trigger's behavior. */
  trigger: { color: ColorRefs; open: boolean }
  /** Replaces the whole content. It is mounted only while the popover is open. */
  default: { color: ColorRefs; close(): void }
}
