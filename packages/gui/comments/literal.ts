import { parseExpressionAt, type AnyNode } from 'acorn'
import { MAX_DEPTH } from '../../controls'
import { errorAt, withAcorn } from './source'

/** A value in a comment, with where it stands in the source. */
export interface Literal {
  value: string | number | boolean | null | Literal[] | Map<string, Literal>
  start: number
  end: number
  /** Where its key stands, if it has one. */
  keyStart?: number
}

/** Reads the expression at the start of a block. Nothing is ever run: all but literals is refused. */
export function readLiteral(source: string, block: { start: number; text: string }): Literal {
  const refuse = (node: AnyNode, reason: string) =>
    errorAt(source, block.start + node.start, reason)

  function valueOf(node: AnyNode, depth: number): Literal['value'] {
    if (depth > MAX_DEPTH) throw refuse(node, `Nested over ${MAX_DEPTH} levels`)
    if (node.type === 'Literal' && !node.regex && !node.bigint)
      return node.value as Literal['value']
    if (node.type === 'TemplateLiteral' && !node.expressions.length)
      return node.quasis[0].value.cooked!
    if (node.type === 'UnaryExpression' && /^[+-]$/.test(node.operator)) {
      const number = valueOf(node.argument, depth + 1)
      if (typeof number === 'number') return node.operator === '-' ? -number : number
    }
    if (node.type === 'ArrayExpression' && !node.elements.includes(null))
      return node.elements.map((each) => read(each!, depth + 1))
    if (node.type !== 'ObjectExpression') throw refuse(node, 'Only literals are allowed')

    const entries = new Map<string, Literal>()
    for (const entry of node.properties) {
      if (entry.type !== 'Property' || entry.computed)
        throw refuse(entry, 'Only literals are allowed')
      const key = entry.key.type === 'Identifier' ? entry.key.name : `${valueOf(entry.key, depth)}`
      if (entries.has(key)) throw refuse(entry, `"${key}" is there twice`)
      entries.set(key, { ...read(entry.value, depth + 1), keyStart: block.start + entry.start })
    }
    return entries
  }

  const read = (node: AnyNode, depth: number): Literal => ({
    value: valueOf(node, depth),
    start: block.start + node.start,
    end: block.start + node.end,
  })

  const parse = () => parseExpressionAt(block.text, 0, { ecmaVersion: 'latest' })
  return read(withAcorn(source, block.start, parse), 0)
}
