import { readColor } from '../../color'
import { readPrelude } from './prelude'
import { MAX_STOPS, type Gradient, type GradientStop, type GradientType } from './types'
import { cssColor, positionOf, splitOutside } from './words'

export const MAX_GRADIENT_LENGTH = 20_000

export const PREFIXED = /(^|[\s,])-(webkit|moz|ms|o)-[a-z-]{0,20}gradient\(/i
export const NO_PREFIX = 'a gradient with a vendor prefix is not read'

/** What can only be meant as a color, even if it has a fault. */
const COLOR_START = /^(#|(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)\()/i

/** Without comments, and what comes along when a declaration is copied from a stylesheet. */
export const bareValue = (text: string): string =>
  text
    .replace(/\/\*[^]*?\*\/|[\t\n\f\r]/g, ' ')
    .trim()
    .replace(/^(background(-image)?|--[\w-]+) *: *|(?<=\)) *(!important *)?;?$/gi, '')

/** Tells the colors to take as they stand, such as `var(--brand)`. */
type IsKept = (word: string) => boolean

function readStops(items: string[][], type: GradientType, isKept?: IsKept): GradientStop[] {
  const stops: GradientStop[] = []
  for (const words of items) {
    const positions = words.map((word) => positionOf(word.toLowerCase(), type))
    const previous = stops.at(-1)
    if (words.length === 1 && positions[0] !== undefined) {
      if (!previous || previous.hint !== undefined || words === items.at(-1))
        throw new SyntaxError('a hint must stand between two colors')
      previous.hint = positions[0]
      continue
    }
    const [word = ''] = words
    const color = isKept?.(word) ? word : cssColor(word)
    if (positions.includes(undefined, 1)) {
      throw new SyntaxError(
        `"${words.slice(1).join(' ').slice(0, 60)}" is not a position in a ${type} gradient`,
      )
    }
    if (words.length > 3) throw new SyntaxError('a stop has at most two positions')
    stops.push(
      ...(words.length > 1
        ? positions.slice(1).map((position) => ({ color, position }))
        : [{ color }]),
    )
  }
  if (!stops.length || stops.length > MAX_STOPS)
    throw new SyntaxError(`a gradient has from 1 to ${MAX_STOPS} stops`)
  return stops
}

function read(input: unknown, isKept?: IsKept): Gradient {
  if (typeof input !== 'string') throw new SyntaxError(`expected a string, not ${typeof input}`)
  if (input.length > MAX_GRADIENT_LENGTH)
    throw new SyntaxError(`the text is over ${MAX_GRADIENT_LENGTH} characters`)
  const text = bareValue(input)
  const [, repeating, name, body] =
    /^(repeating-)?(linear|radial|conic)-gradient\((.*)\)$/i.exec(text) ?? []
  if (!name) {
    if (PREFIXED.test(text)) throw new SyntaxError(NO_PREFIX)
    // Throws for a bracket too few or too many.
    if (/gradient\(/i.test(text)) splitOutside(text, ',')
    throw new SyntaxError('expected one linear, radial or conic gradient')
  }

  const type = name.toLowerCase() as GradientType
  const items = splitOutside(body, ',').map((item) => splitOutside(item, ' ').filter(Boolean))
  const [[first]] = items
  const hasPrelude =
    !!first && !COLOR_START.test(first) && typeof readColor(first) === 'string' && !isKept?.(first)
  const prelude =
    hasPrelude &&
    readPrelude(
      items.shift()!.map((word) => word.toLowerCase()),
      type,
    )
  return { type, repeating: !!repeating, ...prelude, stops: readStops(items, type, isKept) }
}

/** The gradient, or the reason there is none. */
export function readGradient(text: unknown, isKept?: IsKept): Gradient | string {
  try {
    return read(text, isKept)
  } catch (error) {
    if (error instanceof SyntaxError) return error.message
    throw error
  }
}

/**
 * Reads a linear, radial or conic CSS gradient, also with `background:` before it or `;` after it.
 * Gives `null` for anything else; never throws.
 */
export function parseGradient(text: string): Gradient | null {
  const result = readGradient(text)
  return typeof result === 'string' ? null : result
}

/** Says why `parseGradient` refuses the text, or gives `null` when it does not. */
export function explainGradient(text: string): string | null {
  const result = readGradient(text)
  return typeof result === 'string' ? result : null
}
