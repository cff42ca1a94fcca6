import { computed, shallowRef } from 'vue'
import { readColor } from '../../color'
import { EMPTY, type Content } from '../../primitives'
import { formatNamed } from './format/named'
import type { ColorFormat, Reading } from './format/types'
import { isToken } from './token/syntax'
import type { StoredColor } from './state/color-state'
import { DEFAULT_COLOR, isEmptyModel, stampOf } from './format/read-model'
import type { Format } from './state/types'

export interface CodecProps {
  precision?: number
  alpha?: boolean
}

let builtIn: Reading | undefined

/** The color of a value that was just read, if it is one. */
export const colorIn = (content: Content<Reading>): Reading | undefined =>
  content.kind === 'value' ? content.read : undefined

/** A root's format at work: it reads values, and writes them like the last one from the parent. */
export function useCodec(props: CodecProps, givenFormat: () => Format | ColorFormat) {
  const format = computed(() => {
    const given = givenFormat()
    return typeof given === 'string' ? formatNamed(given) : given
  })
  /** The last color that the parent wrote or echoed, for the way it was written. */
  const lastRead = shallowRef((builtIn ??= readColor(DEFAULT_COLOR) as Reading))
  const hasAlpha = computed(
    () => props.alpha !== false && format.value.hasAlpha(lastRead.value, props.alpha),
  )

  return {
    format,
    lastRead,
    hasAlpha: () => hasAlpha.value,
    decode(value: unknown): Content<Reading> {
      if (isEmptyModel(value)) return EMPTY
      const reading = format.value.read(value, lastRead.value)
      if (typeof reading !== 'string') return { kind: 'value', read: reading }
      return isToken(value)
        ? { kind: 'token', text: value }
        : { kind: 'unreadable', text: stampOf(value), reason: reading }
    },
    /** Gives an `Error` when the format cannot write the color. */
    encode: (shown: StoredColor) => format.value.write(shown, lastRead.value, props.precision),
  }
}
