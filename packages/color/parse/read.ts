import { srgb } from '../space/rgb'
import type { Tint } from '../space/space'
import { readFunction } from './function'
import { hexOfName } from './names'

export const MAX_COLOR_LENGTH = 1024

/** A color with the way it was written. */
export interface WrittenTint extends Tint {
  /** `hex`, a comma-form function without its `a`, or the id of a space. */
  notation: string
  hasAlpha: boolean
  /** For each channel and then alpha, whether it was `none`, which reads as 0. Unset if none was. */
  missing?: boolean[]
}

function readHex(digits: string): WrittenTint {
  const isShort = digits.length < 6
  const hasAlpha = digits.length % 3 > 0
  const bits = isShort ? 4 : 8
  const max = isShort ? 15 : 255
  const number = parseInt(digits, 16)
  const rgb = hasAlpha ? number >>> bits : number
  return {
    space: srgb,
    coords: [(rgb >> (2 * bits)) / max, ((rgb >> bits) & max) / max, (rgb & max) / max],
    alpha: hasAlpha ? (number & max) / max : 1,
    notation: 'hex',
    hasAlpha,
  }
}

const HEX = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i

/** Capitals, comments, outer spaces, and whatever is not printable ASCII. Most colors have none. */
const UNTIDY = /[^ -)+-@[-~]|^ | $/

function tidyUp(input: string): string | undefined {
  const spaced = input.replace(/\/\*[^]*?(?:\*\/|$)|[\t\n\f\r]/g, ' ')
  // Checked first, because `trim` and `toLowerCase` would turn some of these into valid CSS.
  return /[^ -~]/.test(spaced) ? undefined : spaced.trim().toLowerCase()
}

/** The one CSS color parser. Gives the color, or the reason there is none. */
export function readColor(input: unknown): WrittenTint | string {
  if (typeof input !== 'string') return `expected a string, not ${typeof input}`
  if (input.length > MAX_COLOR_LENGTH) return `the text is over ${MAX_COLOR_LENGTH} characters`
  if (HEX.test(input)) return readHex(input.slice(1))

  const text = UNTIDY.test(input) ? tidyUp(input) : input
  if (text === undefined) return 'the text has a character that no CSS color has'
  if (!text) return 'the text is empty'
  if (text[0] === '#') {
    if (HEX.test(text)) return readHex(text.slice(1))
    return HEX.test(text.split(' ')[0])
      ? 'more text follows the color'
      : 'a hex color has 3, 4, 6 or 8 hex digits'
  }
  const bracket = text.indexOf('(')
  if (bracket > 0) return readFunction(text, text.slice(0, bracket))
  const hex = /^\w+$/.test(text) && hexOfName(text)
  return hex ? readHex(hex) : `unknown color name "${text}"`
}
