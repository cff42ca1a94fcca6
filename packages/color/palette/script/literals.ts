import type { Node } from '../json/tree'
import { checkDepth } from '../limits'
import { literalOf, tokensOf } from './tokens'

const OPENS = new Set('([{')
const CLOSES = new Set(')]}')
const isName = (text: string) => /^[\p{L}\p{N}_$"']/u.test(text)
const keyOf = (text: string) => `${(/^["']/.test(text) && literalOf(text)) || text}`.trim()

/**
 * The values that a script gives to its variables and exports, each with its name. Objects and arrays
 * become trees, and whatever would have to be run stays text, as `code`. It takes TypeScript and
 * pieces of a file too, which a real parser would refuse.
 */
export function* readLiterals(source: string): Generator<[name: string, node: Node]> {
  const nextToken = tokensOf(source)
  let token = nextToken()
  let previous = token
  let following = nextToken()

  function advance() {
    ;[previous, token, following] = [token, following, nextToken()]
    return previous
  }

  const isAt = (text: string) => token.text === text

  /** Outside all brackets, a word on a new line starts the next statement. */
  const isAtEnd = (depth: number) =>
    /^[,;)\]}]?$/.test(token.text) ||
    (depth === 1 &&
      token.line > previous.line &&
      isName(token.text) &&
      !/^(=>|[-+*/?:|&.=])$/.test(previous.text))

  function skipExpression(depth: number) {
    for (let open = 0; token.text && (open || !isAtEnd(depth)); advance())
      open += +OPENS.has(token.text) - +CLOSES.has(token.text)
  }

  function readItem(index: number, isArray: boolean, depth: number): [string, Node] {
    if (isArray) return [`${index}`, readValue(depth)]
    // A spread, a method, a shorthand or a computed key.
    if (following.text !== ':' || !isName(token.text))
      return [isName(token.text) ? keyOf(token.text) : '', readValue(depth)]
    const key = keyOf(advance().text)
    advance()
    return [key, readValue(depth)]
  }

  function readBrackets(depth: number): Node {
    checkDepth(depth, token.line)
    const { line, text } = advance()
    const children: [string, Node][] = []
    while (token.text && !CLOSES.has(token.text)) {
      if (isAt(',') || isAt(';')) advance()
      else children.push(readItem(children.length, text === '[', depth + 1))
    }
    advance()
    return { line, isArray: text === '[', children }
  }

  function readLiteral(depth: number): Node | undefined {
    if (isAt('{') || isAt('[')) return readBrackets(depth)
    const isNegative = isAt('-') && typeof literalOf(following.text) === 'number'
    if (isNegative) advance()
    const value = literalOf(token.text)
    if (value === undefined) return
    return { line: advance().line, value: isNegative ? -value! : value }
  }

  function readValue(depth: number): Node {
    const first = token
    const literal = readLiteral(depth)
    if (literal && (isAt('as') || isAt('satisfies'))) skipExpression(depth)
    // A new line with a key ends it too, as in an interface or where a comma is missing.
    const isAtKey = token.line > previous.line && isName(token.text) && following.text === ':'
    if (literal && (isAtKey || isAtEnd(depth))) return literal
    // A call around a whole file's object, such as `defineConfig({…})`, is taken to hand it on.
    if (depth === 1 && !literal && isName(token.text)) {
      do advance()
      while (isAt('.') || (previous.text === '.' && isName(token.text)))
      if (isAt('(') && following.text === '{') {
        advance()
        return readBrackets(depth)
      }
    }
    skipExpression(depth)
    const end = token === first ? first.start : previous.start + previous.text.length
    return { line: first.line, code: source.slice(first.start, end) }
  }

  /** The variable that is being declared, whose type may stand between it and its `=`. */
  let declared: string | undefined
  let lastName = ''
  if (isAt('{') || isAt('[')) yield ['', readValue(1)]
  while (token.text) {
    const { text, line } = advance()
    if (/^(const|let|var)$/.test(text) && isName(token.text)) declared = token.text
    else if (text === 'type' && isName(token.text)) {
      advance()
      skipExpression(1)
    } else if (text === '=' || (text === ':' && !declared) || (text === 'default' && !isAt(':'))) {
      yield [text === 'default' ? '' : (declared ?? lastName), readValue(1)]
      declared = undefined
    } else if (text === 'return') {
      yield ['', readValue(1)]
    } else if (isName(text) && (isAt(':') || isAt(']') || !/^["']/.test(text)))
      lastName = keyOf(text)
    // A string in a statement that is not read, such as the argument of a call.
    else if (/^["'`]/.test(text)) yield ['', { line, code: text }]
  }
}
