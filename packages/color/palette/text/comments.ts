import { MAX_COLOR_LENGTH } from '../../parse/read'
import { isCode, isColor } from '../value/cell'

/** Where a comment may start. A `#` is followed by a space, unless it follows a closing quote. */
const START = /[\s;,]\/\/|\s#(?=\s|$)|(?<=["']) +#(?![\da-f]{3,8}\b)/gi

/** Whether a value has been given, so that what follows cannot be a part of its name. */
function endsWithValue(text: string): boolean {
  const trimmed = text.replace(/[\s,;]+$/, '')
  const isInQuotes = trimmed.split('"').length % 2 === 0
  const last = trimmed
    .split(/[\s,;|]/)
    .at(-1)!
    .replace(/["']/g, '')
  return (
    !isInQuotes &&
    (isCode(last) || /[:=] *\S+$|\)$|\d[\s,]+\d+[\s,]+\d+$/.test(trimmed) || isColor(last))
  )
}

function withoutComment(line: string): string {
  if (line.length > MAX_COLOR_LENGTH) return line
  const plain = line.replace(/\/\*.*?\*\//g, ' ')
  for (const { index } of plain.matchAll(START)) {
    // In `Red // Dark,#f00`, the color is still to come.
    const isName =
      /[,;:|\t] *"?#[\da-f]{3}/i.test(plain.slice(index)) && !/[#:=(]/.test(plain.slice(0, index))
    if (!isName && endsWithValue(plain.slice(0, index))) return plain.slice(0, index)
  }
  return plain
}

/** A list without the comments after its values. Every line keeps its number. */
export const withoutComments = (text: string): string =>
  /\/[/*]|\s#(?![\da-f]{3})/i.test(text) ? text.split('\n').map(withoutComment).join('\n') : text
