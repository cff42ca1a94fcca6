import { MAX_COLOR_LENGTH, readColor, type WrittenTint } from './read'

/** Text may be a whole CSS declaration, such as `color: red !important;`. */
export const declaredValue = (text: string): string =>
  text.replace(/^[^(]*:|!important|;\s*$/gi, '').trim()

/** Reads a color the way people type or paste one: from a stylesheet, a spreadsheet or memory. */
export function readTypedColor(input: string): WrittenTint | string {
  if (input.length > MAX_COLOR_LENGTH) return readColor(input)
  // Full-width forms and no-break spaces become ASCII; zero-width marks, quotes and semicolons go.
  const text = declaredValue(input.normalize('NFKC').replace(/[\p{Cf}"'`;]/gu, ''))
    .replace(/°/g, 'deg')
    .replace(/,$/, '')
  if (text.includes('(')) return readColor(text)

  const numbers = text.split(/[\s,/]+/)
  if (numbers.length > 2 && /^[\d.]/.test(text)) return readColor(`rgb(${numbers})`)
  const digits = /^(?:#*|0x) ?([\da-f]+)$/i.exec(text)?.[1]
  return readColor(digits ? `#${digits}` : text.replace(/[\s-]/g, ''))
}
