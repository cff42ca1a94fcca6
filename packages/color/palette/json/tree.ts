import { checkDepth } from '../limits'

/** A JSON value with its line. Arrays have their indexes as keys. */
export interface Node {
  line: number
  value?: string | number | boolean | null
  children?: [key: string, node: Node][]
  isArray?: boolean
  /** In a script, the text of an expression that is not a literal. It has no value. */
  code?: string
  /** Made by `field`. */
  fields?: Map<string, Node>
}

export class JsonError extends Error {
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message)
  }
}

/** The first child with one of these keys, in any letter case. For the keys that a format defines. */
export function field(node: Node | undefined, ...keys: string[]): Node | undefined {
  if (!node?.children || node.isArray) return
  const { children } = node
  // A map would cost more than it saves for the few keys that most objects have.
  if (children.length > 16)
    node.fields ??= new Map(children.map(([key, each]) => [key.toLowerCase(), each]))
  for (const wanted of keys) {
    const found = node.fields
      ? node.fields.get(wanted)
      : children.find(
          (each) => each[0].length === wanted.length && each[0].toLowerCase() === wanted,
        )?.[1]
    if (found) return found
  }
}

export const stringOf = (node?: Node): string | undefined =>
  typeof node?.value === 'string' ? node.value.trim() : undefined

/** A short rendering, for a problem's text. */
export function show(node: Node, depth = 0): string {
  if (!node.children) return node.code ?? `${node.value}`
  const items = node.children
    .slice(0, depth > 1 ? 0 : 6)
    .map(([key, each]) => `${node.isArray ? '' : `${key}: `}${show(each, depth + 1)}`)
  return node.isArray ? `[${items.join(', ')}]` : `{${items.join(', ')}}`
}

const isPlainString = (token: string) =>
  token[0] === '"' && token.length > 1 && token.endsWith('"') && !token.includes('\\')

const PUNCTUATION = '{}[]:,'
const TOKEN = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|[\w.+-]+|[^]/y

/**
 * `JSON.parse` gives no lines, drops repeated keys and reorders numeric ones, such as a ramp's. This
 * also lets comments, trailing commas and several values in a row pass. With `isPart`, the end of the
 * text closes what is open.
 */
export function readJsonTree(json: string, isPart = false): Node[] {
  let position = 0
  let line = 1
  let token = ''

  function advance() {
    for (;;) {
      for (; json.charCodeAt(position) <= 32; position++) if (json[position] === '\n') line++
      token = json[position] ?? ''
      if (PUNCTUATION.includes(token)) return void position++
      TOKEN.lastIndex = position
      token = TOKEN.test(json) ? json.slice(position, (position = TOKEN.lastIndex)) : ''
      if (token[0] !== '/' || token === '/') return
      line += token.split('\n').length - 1
    }
  }

  function fail(): never {
    throw new JsonError(
      token ? `the JSON has an unexpected ${token.slice(0, 40)}` : 'the JSON ends too soon',
      line,
    )
  }

  function readLiteral(): Node {
    try {
      const node = { line, value: isPlainString(token) ? token.slice(1, -1) : JSON.parse(token) }
      advance()
      return node
    } catch {
      return fail()
    }
  }

  function readKey(): string {
    if (token[0] !== '"') fail()
    const isEscaped = token.includes('\\')
    const { value } = readLiteral()
    if (token !== ':') fail()
    advance()
    const key = (value as string).trim()
    return isEscaped ? key.normalize() : key
  }

  function readValue(depth: number): Node {
    if (token !== '{' && token !== '[') return readLiteral()
    checkDepth(depth, line)
    const isArray = token === '['
    const closer = isArray ? ']' : '}'
    const node: Node = { line, isArray, children: [] }
    const isClosed = () => token === closer || (isPart && !token)
    for (advance(); !isClosed();) {
      node.children!.push([isArray ? `${node.children!.length}` : readKey(), readValue(depth + 1)])
      if ((token as string) === ',') advance()
      else if (!isClosed()) fail()
    }
    advance()
    return node
  }

  const roots: Node[] = []
  for (advance(); token;) roots.push(readValue(1))
  return roots
}
