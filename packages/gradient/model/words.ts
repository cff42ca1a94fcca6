import {
  ANGLE,
  MAX_COLOR_LENGTH,
  NUMBER,
  PERCENT,
  readColor,
  readValues,
  serialize,
} from '../../color'
import type { GradientType, StopPosition } from './types'

export const isNone = (value: unknown): boolean =>
  typeof value === 'string' && /^\s*none\s*$/i.test(value)

/** Splits at a character, but not inside brackets. */
export function splitOutside(text: string, separator: string): string[] {
  const parts = ['']
  let depth = 0
  for (const char of text) {
    if (char === separator && !depth) parts.push('')
    else parts[parts.length - 1] += char
    depth += char === '(' ? 1 : char === ')' ? -1 : 0
    // Minified CSS has no space after a bracket.
    if (separator === ' ' && char === ')' && !depth) parts.push('')
    if (depth < 0) throw new SyntaxError('there is text after the gradient, or a bracket too many')
  }
  if (depth) throw new SyntaxError('a bracket is not closed')
  return parts.map((part) => part.trim())
}

/** A word's number, if it is of this kind or a bare zero. */
function numberOf(word: string, kind: number): number | undefined {
  // Deep brackets in a longer one could overflow the stack.
  if (word.length > MAX_COLOR_LENGTH) return undefined
  const values = readValues(word, 0)
  const [value] = values
  if (typeof values === 'string' || values.length !== 1 || typeof value === 'string')
    return undefined
  return isFinite(value[0]) &&
    (value[1] === kind || (value[1] === NUMBER && !value[0] && !word.includes('(')))
    ? value[0]
    : undefined
}

export const angleOf = (word = ''): number | undefined => numberOf(word, ANGLE)
export const percentOf = (word = ''): number | undefined => numberOf(word, PERCENT)

const LENGTH_UNIT =
  /(?<=\d)(px|cm|mm|q|in|pt|pc|r?(em|ex|ch|cap|ic|lh)|([sld]?v|cq)([whib]|min|max))\b/g
const ANGLE_UNIT = /(?<=\d)(deg|g?rad|turn)\b/g

/**
 * Whether a word is a value or math in these units and percentages. The color parser checks it, with
 * every unit read as a percent sign and `min()` and its kin as sums, so it is also safe in a style.
 */
function isIn(units: RegExp, word: string) {
  const asCalc = word.replace(/\b(min|max|clamp)\(/g, 'calc(')
  const asSum = asCalc === word ? word : asCalc.replaceAll(',', ' + ')
  return percentOf(asSum.replace(units, '%')) !== undefined
}

export const isLength = (word: string): boolean => isIn(LENGTH_UNIT, word)

/** Percentages, and the angles of a conic gradient, become numbers. */
export function positionOf(word: string, type: GradientType): StopPosition | undefined {
  const percent = percentOf(word)
  if (percent !== undefined) return percent
  if (type !== 'conic') return isLength(word) ? word : undefined
  const angle = angleOf(word)
  return angle === undefined ? (isIn(ANGLE_UNIT, word) ? word : undefined) : angle / 3.6
}

/** Checks a color, and gives it as CSS. It stays as written: rewriting would lose `none` and decimals. */
export function cssColor(text: string): string {
  const tint = readColor(text)
  if (typeof tint === 'string')
    throw new SyntaxError(`"${`${text}`.slice(0, 60)}" is not a color: ${tint}`)
  const isClosed = !text.includes('/*') && text.split('(').length === text.split(')').length
  if (tint.notation === 'hsv') return serialize(tint, 'hexa')
  return isClosed ? text.trim() : serialize(tint, tint.space.narrow ? 'hexa' : tint.notation)
}
