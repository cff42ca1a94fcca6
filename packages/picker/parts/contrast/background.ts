import { computed, type ComputedRef } from 'vue'
import { readColor, type ReadableOptions, type Tint } from '../../../color'
import { warnOfInvalid } from '../../model/format/read-model'

export interface ContrastProps extends ReadableOptions {
  /** The color behind the text. While it cannot be read, the part renders nothing. */
  background: string
}

export const CONTRAST_PROPS = {
  background: { type: String, required: true },
  level: String,
  size: String,
  ui: Object,
}

export const useBackground = (props: ContrastProps): ComputedRef<Tint | undefined> =>
  computed(() => {
    const tint = readColor(props.background)
    if (typeof tint !== 'string') return tint
    warnOfInvalid({ value: props.background, reason: tint })
    return undefined
  })
