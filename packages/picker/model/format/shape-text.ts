import { MAX_COLOR_LENGTH, MAX_DECIMALS, notationFor, readColor } from '../../../color'
import { round, serialize, type Tint, type WrittenTint } from '../../../color'
import type { ShapeOptions, Shaped } from './shape'

const HEX = /^(#|0x)?([\da-f]+)$/i
/** What comes before the first channel, and the channels. */
const FUNCTION = /^(color\(\s*\S+\s+|\w+\(\s*)([^()*]+?)(\s*\))$/i
const SEPARATOR = /(\s*[,/]\s*|\s+)/

const notationOf = (like: WrittenTint, { alpha }: Tint) => notationFor(like, alpha)

export function writeHex(tint: Tint, hasAlpha?: boolean, prefix = '#', isUpperCase?: boolean) {
  const digits = serialize(tint, hasAlpha || tint.alpha < 1 ? 'hexa' : 'hex').slice(1)
  return prefix + (isUpperCase ? digits : digits.toLowerCase())
}

/** Writes channels with the units and separators of `body`, which `head` makes a CSS function. */
function spellLike(like: WrittenTint, head: string, body: string) {
  const pieces = body.split(SEPARATOR)
  const units = pieces.map((piece) => /[\d.](%|[a-z]*)$/i.exec(piece)?.[1] ?? '')
  // The parser knows what one of each unit is worth in its place.
  const ones = pieces.map((piece, i) => (i % 2 ? piece : 1 + units[i]))
  const one = readColor(head + ones.join('')) as Tint

  return (tint: Tint, precision?: number) => {
    const decimals = precision === undefined ? undefined : MAX_DECIMALS
    const { coords, alpha } = readColor(serialize(tint, notationOf(like, tint), decimals)) as Tint
    const written = [...pieces]
    coords.forEach((coord, i) => {
      const unit = units[i * 2]
      const usual = unit !== '%' ? MAX_DECIMALS : like.notation === 'rgb' ? 2 : 4
      written[i * 2] = round(coord / one.coords[i], Math.min(precision ?? usual, usual)) + unit
    })
    if (like.hasAlpha || alpha < 1) {
      written[5] ??= body.includes(',') ? pieces[1] : ' / '
      written[6] = round(alpha / one.alpha, MAX_DECIMALS) + (units[6] ?? '')
    }
    return written.join('')
  }
}

/** The function for bare channels, by the habits of shadcn, daisyUI, Tailwind and Bootstrap. */
function guessFunction(text: string, earlier?: Partial<Shaped>) {
  const [first, , second = ''] = text.split(SEPARATOR)
  if (first.endsWith('%')) return second.endsWith('%') ? 'rgb' : 'oklch'
  if (second.endsWith('%')) return 'hsl'
  return +first <= 1 && (+first % 1 || earlier?.notation === 'oklch') ? 'oklch' : 'rgb'
}

/** Reads CSS, hex without its `#`, and channels without their function. */
export function readText(
  source: string,
  { bare }: ShapeOptions,
  earlier?: Partial<Shaped>,
): Shaped | string {
  if (source.length > MAX_COLOR_LENGTH) return readColor(source) as string
  const text = source.trim()
  const [, prefix = '', digits = ''] = HEX.exec(text) ?? []
  const isBare = !digits && /^[\d.+-][^()*]*$/.test(text)
  const bareHead = isBare ? `${bare ?? guessFunction(text, earlier)}(` : ''
  const tint = readColor(digits ? `#${digits}` : bareHead + text)
  if (typeof tint === 'string') return tint

  const reading = { ...tint, source, isCss: digits ? prefix === '#' : !isBare }
  if (tint.notation === 'hex') {
    const isUpperCase = /[a-f]/i.test(digits) ? !/[a-f]/.test(digits) : earlier?.isUpperCase
    const spell = (next: Tint) => writeHex(next, tint.hasAlpha, digits ? prefix : '#', isUpperCase)
    return { ...reading, isUpperCase, spell }
  }

  // Text with `calc()`, a comment or channels that run together is no pattern to follow.
  const own = FUNCTION.exec(isBare ? `${bareHead}${text})` : text)
  const isPattern = own?.[2].split(SEPARATOR).length === (tint.hasAlpha ? 7 : 5)
  const [, head, body, tail] = isPattern
    ? own
    : FUNCTION.exec(serialize(tint, notationOf(tint, tint)))!
  const spellBody = spellLike(tint, head, body)
  if (isBare) return { ...reading, spell: spellBody }
  const alphaHead = body.includes(',') && !tint.hasAlpha ? head.replace(/a?\(/i, 'a(') : head
  return {
    ...reading,
    spell: (next, precision) =>
      (next.alpha < 1 ? alphaHead : head) + spellBody(next, precision) + tail,
  }
}
