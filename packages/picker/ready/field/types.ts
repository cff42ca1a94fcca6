import type { PopoverEmits, PopoverOptions } from '../popover/types'

export interface FieldOptions extends PopoverOptions {
  /** Shown while the model is empty. */
  placeholder?: string
  /** Shows a clear button, and lets deleting the text empty the model. Both emit `null`. */
  clearable?: boolean
}

export interface FieldEmits<Value = unknown> extends PopoverEmits<Value> {
  /** The popover's code could not be loaded. Typing still works, and the next press tries again. */
  error: [error: Error]
}
