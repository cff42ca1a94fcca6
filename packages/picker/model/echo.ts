import { colorKey, fit, srgb } from '../../color'
import type { EchoRules } from '../../primitives'
import type { Reading } from './format/types'
import { isColor, isInvalid, type Held } from './held'
import { stampOf } from './format/read-model'

const keyOf = (held: Held) =>
  isColor(held) ? colorKey(held) : isInvalid(held) ? stampOf(held.value) : held

export const COLOR_ECHOES: EchoRules<Held> = {
  // The parent may store a wide color as hex, which maps it into sRGB.
  isEcho: (heard, sent) =>
    keyOf(heard) === keyOf(sent) || (isColor(sent) && keyOf(heard) === colorKey(fit(sent, srgb))),
  isRespelling(heard, latest) {
    if (keyOf(heard) !== keyOf(latest)) return false
    if (!isColor(heard)) return true
    const { space, inks } = latest as Reading
    // Other inks are meant. So is a change too small for 8 bits, in the space we wrote it in.
    return heard.inks
      ? `${heard.inks}` === `${inks}`
      : heard.space === srgb || heard.space !== space
  },
}
