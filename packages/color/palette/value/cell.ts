import { MAX_COLOR_LENGTH, readColor } from '../../parse/read'
import { readTypedColor } from '../../parse/typed'
import type { Tint } from '../../space/space'
import type { Reading } from '../types'
import { channelsOf, isNumber } from './channels'
import { modelNamed } from './models'

/** Hex digits as Android, Flutter and paint.net write them: `RGB`, `ARGB`, `RRGGBB` or `AARRGGBB`. */
export function readAlphaFirst(digits: string): Tint | string {
  const alphaLength = digits.length % 4 ? 0 : digits.length / 4
  return readColor(`#${digits.slice(alphaLength)}${digits.slice(0, alphaLength)}`)
}

/** The model that a title or key states, as in `HSL` and `rgb value`. `argb` is alpha first. */
export function notationOf(title: string): string | undefined {
  const words = title
    .slice(0, 60)
    .replace(/([a-z])([A-Z][a-z])/g, '$1 $2')
    .split(/[\s_.()-]+/)
  return words.map((word) => (/^argb$/i.test(word) ? 'argb' : modelNamed(word))).find(Boolean)
}

/** Bare numbers, such as the items of an array. */
export function readNumbers(numbers: string[], notation?: string): Reading {
  if (notation === 'argb') return channelsOf('rgb', [...numbers.slice(1), numbers[0]])
  if (notation) return channelsOf(notation, numbers)
  const isHsl = !numbers[0].endsWith('%') && numbers.slice(1, 3).every((each) => each.endsWith('%'))
  return channelsOf(isHsl ? 'hsl' : 'rgb', numbers)
}

/** Reads one color of a list, a table or JSON, in the `notation` that its title states, if any. */
export function readCell(cell: string, notation?: string): Reading {
  if (cell.length > MAX_COLOR_LENGTH) return readColor(cell)
  const text = cell
    .normalize('NFKC')
    .replace(/["'`;]|,$/g, '')
    .trim()

  const alphaFirst =
    /^(?:(?:const )?color\( ?)?0x([\da-f]{8})\b ?\)?$/i.exec(text) ??
    (notation === 'argb' ? /^#?([\da-f]{4}|[\da-f]{8})$/i.exec(text) : null)
  if (alphaFirst) return readAlphaFirst(alphaFirst[1])
  // A spreadsheet makes `8000` of `008000`, and a program may print `0x00FF00` as `0xFF00`.
  if (/^\d{3,4}$|^0x[\da-f]{4}$/i.test(text))
    return 'it could be a number or a hex color: write hex with a #'

  const [, cmyk, inBrackets = text] = /^((?:device-)?cmyk)?[([](.*)[)\]]$/i.exec(text) ?? []
  const numbers = inBrackets.trim().split(/[\s,/]+/)
  if (numbers.length > 2 && isNumber(numbers[0]))
    return readNumbers(numbers, cmyk ? 'cmyk' : notation)
  return readTypedColor(text)
}

export const isColor = (text: string): boolean => typeof readCell(text) !== 'string'

/** Marked as a color by a `#`, `0x` or a function, so that it cannot be a name. */
export const isCode = (text: string): boolean =>
  /^(#\w|0x|(rgb|hs[lvb]|hwb|(ok)?l(ab|ch)|color|cmyk)a?\()/i.test(text)

/** Hex digits that spell something, as "facade" and "bed" do. */
export const isHexWord = (text: string): boolean =>
  /^(add|bee|dad|ebb|fee)$/i.test(text) ||
  (/^[a-f]{3,8}$/i.test(text) && /[ae]/i.test(text) && new Set(text.toLowerCase()).size > 2)

export const isBareHex = (text: string): boolean =>
  /^([\da-f]{6}|[\da-f]{8})$/i.test(text) && !isHexWord(text)

/** Whether a name says that its three or four numbers are something other than a color. */
export const namesOtherNumbers = (name: string): boolean =>
  /(^|[^a-z])(eas(e|ing)s?|bezier|curves?|timing|margins?|paddings?|inset|offsets?|spac(e|ing)s?|sizes?|radi(us|i)|scale|translate|rotat(e|ion)|position|origin|flex|weights?|widths?|breakpoints?|version)($|[^a-z])/i.test(
    name.replace(/([a-z])([A-Z])/g, '$1-$2'),
  )
