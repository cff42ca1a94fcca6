/** A word, a string or a mark of JavaScript. */
export interface Token {
  text: string
  line: number
  start: number
}

const GAP = /\s+|\/\/.*|\/\*[^]*?(?:\*\/|$)/y
const WORD = /\d*\.\d+(?:e[+-]?\d+)?|[\p{L}\p{N}_$]+|=>|\.{3}|[=!]==?|[^]/uy
/** A regular expression, which may hold quotes and brackets. */
const PATTERN = /\/(?:[^/\\\n]|\\.){1,500}\//y

/** Where a string ends. One in quotes that is not closed ends with its line. */
function endOfString(source: string, start: number): number {
  const quote = source[start]
  for (let i = start + 1; i < source.length; i++) {
    if (source[i] === '\\') i++
    else if (source[i] === quote) return i + 1
    else if (source[i] === '\n' && quote !== '`') return i
  }
  return source.length
}

/** Gives the function that takes the next token. At the end, its text is empty. */
export function tokensOf(source: string): () => Token {
  let [position, line, last] = [0, 1, '']

  function endOf(pattern: RegExp): number {
    pattern.lastIndex = position
    return pattern.test(source) ? pattern.lastIndex : 0
  }

  function takeUpTo(end: number): string {
    const text = source.slice(position, end)
    for (; position < end; position++) if (source[position] === '\n') line++
    return text
  }

  return () => {
    for (let end; (end = endOf(GAP));) takeUpTo(end)
    const token = { text: '', line, start: position }
    if (position >= source.length) return token
    const end = /["'`]/.test(source[position])
      ? endOfString(source, position)
      : (/^[(,=:[]$/.test(last) && endOf(PATTERN)) || endOf(WORD)
    last = token.text = takeUpTo(end)
    return token
  }
}

/** The value of a string, a number, a boolean or `null`. A number in hex stays text, as a color. */
export function literalOf(text: string): string | number | boolean | null | undefined {
  if (/^["'`]/.test(text)) {
    const isWhole = text.length > 1 && text.at(-1) === text[0]
    if (!isWhole || (text[0] === '`' && text.includes('${'))) return
    return text
      .slice(1, -1)
      .replace(
        /\\(?:u([\da-f]{4})|x([\da-f]{2})|([^]))/gi,
        (_, long, short, char) => char ?? String.fromCharCode(parseInt(long ?? short, 16)),
      )
      .normalize()
  }
  if (/^0x[\da-f]+$/i.test(text)) return text
  if (/^(true|false|null)$/.test(text)) return JSON.parse(text)
  return /^[\d.]/.test(text) && Number.isFinite(+text) ? +text : undefined
}
