import { colorKey, fit, srgb } from '../../color'
import type { EchoRules } from '../../primitives'
import type { Reading } from './format/types'

export const COLOR_ECHOES: EchoRules<Reading> = {
  // The parent may store a wide color as hex, which maps it into sRGB.
  isEcho: (heard, sent) =>
    colorKey(heard) === colorKey(sent) || colorKey(heard) === colorKey(fit(sent, srgb)),
  isRespelling(heard, latest) {
    if (colorKey(heard) !== colorKey(latest)) return false
    // The parent means it when it gives other inks for the same color.
    if (heard.inks) return `${heard.inks}` === `${latest.inks}`
    // Keys have 8 bits. In the wide space that we wrote, it may mean a change finer than that.
    return heard.space === srgb || heard.space !== latest.space
  },
}
