import { getLineInfo, tokenizer } from 'acorn'

/** The language of the source around the comments. */
export type CommentLanguage = 'css' | 'js'

const MAX_SOURCE = 1_000_000

/** An error with the place in the source. Lines and columns count from 1. */
export function errorAt(source: string, offset: number, reason: string): SyntaxError {
  const { line, column } = getLineInfo(source, offset)
  const error = new SyntaxError(`${reason} (line ${line}, column ${column + 1})`)
  return Object.assign(error, { line, column: column + 1 })
}

/** Runs acorn, and restates its errors. `start` is where its input stands in the source. */
export function withAcorn<Result>(source: string, start: number, run: () => Result): Result {
  try {
    return run()
  } catch (error) {
    const { message, pos = 0 } = error as Error & { pos?: number }
    throw errorAt(source, start + pos, message.replace(/ \(\d+:\d+\)$/, ''))
  }
}

type Span = [start: number, end: number]

/** Strings, escapes and addresses are matched too, because they may hold what looks like a comment. */
const CSS_TOKEN =
  /\/\*[^]*?(?:\*\/|$)|\\[^]|"(?:[^"\\\n]|\\[^])*"?|'(?:[^'\\\n]|\\[^])*'?|url\((?!\s*["'])[^)]*/gi

function cssComments(source: string): Span[] {
  return [...source.matchAll(CSS_TOKEN)].flatMap(({ 0: text, index }): Span[] => {
    if (!text.startsWith('/*')) return []
    if (text.length < 4 || !text.endsWith('*/'))
      throw errorAt(source, index, 'Unterminated comment')
    return [[index + 2, index + text.length - 2]]
  })
}

function jsComments(source: string): Span[] {
  const spans: Span[] = []
  const onComment = (isBlock: boolean, _: string, start: number, end: number) =>
    isBlock && spans.push([start + 2, end - 2])
  withAcorn(source, 0, () => {
    const tokens = tokenizer(source, { ecmaVersion: 'latest', allowHashBang: true, onComment })
    while (tokens.getToken().type.label !== 'eof');
  })
  return spans
}

const blank = (text: string) => ' '.repeat(text.length)

/** What follows `@controls` in each block comment, with the stars that start lines blanked out. */
export function findBlocks(
  source: string,
  language: CommentLanguage,
): { start: number; text: string }[] {
  if (typeof source !== 'string') throw new TypeError('Expected source text')
  if (language !== 'css' && language !== 'js') throw new TypeError('The language is "css" or "js"')
  if (source.length > MAX_SOURCE) throw new RangeError('The source is over 1,000,000 characters')
  if (/^\ufffd*(.\0){2}|^\ufffd*(\0.){2}/s.test(source))
    throw new TypeError('The source is UTF-16 that was read as UTF-8')
  return (language === 'css' ? cssComments : jsComments)(source).flatMap(([start, end]) => {
    const comment = source.slice(start, end).replace(/^[ \t]*\*+/gm, blank)
    const tag = /^[ \t]*@controls\b/m.exec(comment)
    if (!tag) return []
    const after = tag.index + tag[0].length
    return { start: start + after, text: comment.slice(after) }
  })
}
