import { computed, shallowRef } from 'vue'
import { readColor } from '../../color'
import { formatNamed } from './format/named'
import type { ColorFormat, Reading } from './format/types'
import { isToken } from './token/syntax'
import type { Snapshot } from './state/color-state'
import type { Held } from './held'
import { DEFAULT_COLOR, isEmptyModel } from './format/read-model'
import type { Format } from './state/types'

export interface CodecProps {
  precision?: number
  alpha?: boolean
}

/** A root's format at work: it reads values, and writes them like the last one from the parent. */
export function useCodec(props: CodecProps, givenFormat: () => Format | ColorFormat) {
  const format = computed(() => {
    const given = givenFormat()
    return typeof given === 'string' ? formatNamed(given) : given
  })
  /** The last color that the parent wrote or echoed, for the way it was written. */
  const written = shallowRef(readColor(DEFAULT_COLOR) as Reading)
  const hasAlpha = computed(
    () => props.alpha !== false && format.value.hasAlpha(written.value, props.alpha),
  )

  return {
    format,
    written,
    hasAlpha: () => hasAlpha.value,
    decode(value: unknown): Held {
      if (isEmptyModel(value)) return null
      const reading = format.value.read(value, written.value)
      if (typeof reading !== 'string') return reading
      return isToken(value) ? value : { value, reason: reading }
    },
    /** Gives an `Error` when the format cannot write the color. */
    encode: (shown: Snapshot) => format.value.write(shown, written.value, props.precision),
  }
}
