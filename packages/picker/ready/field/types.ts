import type { PopoverOptions, PopoverSlots } from '../popover/types'

export interface FieldOptions extends PopoverOptions {
  /** Shown while the model is empty. */
  placeholder?: string
  /** Shows a clear button, and lets deleting the text empty the model. Both emit `null`. */
  clearable?: boolean
  /** Drops the field's own border, background and width, for use inside a host's box. */
  plain?: boolean
}

export interface FieldSlots extends PopoverSlots {
  /** Replaces the text input with a native input or a component with `v-model`. `message` says why the text is invalid. */
  input: { message: string | undefined }
}
