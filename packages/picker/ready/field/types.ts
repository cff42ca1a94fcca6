import type { PopoverOptions } from '../popover/types'

export interface FieldOptions extends PopoverOptions {
  /** Shown while the model is empty. */
  placeholder?: string
  /** Shows a clear button, and lets deleting the text empty the model. Both emit `null`. */
  clearable?: boolean
}
