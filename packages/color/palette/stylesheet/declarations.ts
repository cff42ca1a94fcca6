import { readColor } from '../../parse/read'
import { MAX_VALUE_LENGTH, checkCount, checkDepth, type Spend } from '../limits'
import { problemAt, type Entry } from '../types'
import { isCode } from '../value/cell'
import { splitTop } from '../value/syntax'
import { unescapeName, type Property } from './cascade'
import { createScopes, type Scope } from './scopes'
import { statementsOf, type Block, type Statement } from './statements'
import { createVariables, type Value } from './variables'

/** A custom property, a variable of Sass or Less, or an item of their maps. */
export interface Declaration {
  line: number
  position: number
  /** For the palette. */
  label: string
  /** The value as written. */
  text: string
  /** With the variables of Sass and Less filled in. */
  value: string
  scope: Scope
  doubt?: string
  property?: Property
}

const PROPERTY = /^--((?:\\[\da-f]{1,6} ?|\\[^\da-f]|[^\s:\\])*) ?: ?([^]*)/i
const VARIABLE = /^([$@][\p{L}\p{N}_-]+) ?: ?([^]*)/u
/** `@use "library" with ($primary: red)`, which sets the variables of another file. */
const CONFIGURATION = /^@(?:use|forward) [^()]* with ?\(([^]*)\)$/

function* itemsOf(
  label: string,
  value: Value,
  line: number,
  spend: Spend,
  depth = 0,
): Generator<[string, string]> {
  spend(10 + depth)
  checkDepth(depth, line)
  if (typeof value !== 'string') {
    for (const [key, each] of value) yield* itemsOf(`${label}-${key}`, each, line, spend, depth + 1)
    return
  }
  const list = splitTop(value, ', ')
  if (list.length > 1 && list.every(isCode))
    for (const [i, each] of list.entries()) yield [`${label}-${i}`, each]
  else yield [label, value.slice(0, MAX_VALUE_LENGTH)]
}

/** Everything that a stylesheet declares, in its order. */
export function readDeclarations(source: string, spend: Spend) {
  const scopeOf = createScopes()
  const variables = createVariables(spend)
  const ownFunctions = new Set<string>()
  const problems: Entry[] = []
  const properties: (Statement & { written: string })[] = []
  /** How the colors so far would be referred to. */
  const colors = new Set<string>()
  let literals = 0

  const noteFunction = ({ prelude }: Block) =>
    ownFunctions.add(/^@function ([\w-]+)/.exec(prelude)?.[1] ?? '-')
  for (const { line, position, text: statement, block } of statementsOf(source, noteFunction)) {
    let [, name, text = ''] = VARIABLE.exec(statement) ?? []
    if (block && /^@[\w-]+ ?:$/.test(block.prelude)) {
      const [key, item] = splitTop(statement, ':')
      if (item)
        variables.declareItem({ line, position, name: key.replace(/^@/, ''), text: item }, block)
    } else if (name) variables.declare({ line, position, name, text, block })
    else if (CONFIGURATION.test(statement)) {
      for (const setting of splitTop(CONFIGURATION.exec(statement)![1], ',')) {
        const [, key, item] = VARIABLE.exec(setting) ?? []
        if (key) variables.declare({ line, position, name: key, text: item, block })
      }
    } else if (statement.startsWith('--')) {
      const filled = variables.fillIn(statement.slice(0, MAX_VALUE_LENGTH), block, undefined)
      ;[, name, text = ''] = PROPERTY.exec(filled) ?? []
      if (name === undefined)
        checkCount(problems.push(problemAt(line, statement, 'a colon is missing')))
      // Tailwind's `--color-*: initial` clears its own palette.
      else if (!name.endsWith('*')) properties.push({ line, position, written: name, text, block })
    } else if (
      /^initial-value ?:/i.test(statement) &&
      /^@property --/i.test(block?.prelude ?? '')
    ) {
      text = statement.replace(/^.*?: ?/, '').slice(0, MAX_VALUE_LENGTH)
      // As a layer, it gives way to every rule.
      const layer = { prelude: '@layer' }
      properties.push({
        line,
        position,
        written: block!.prelude.slice('@property --'.length),
        text,
        block: layer,
      })
    }
    // Counted here already, so that the rest of a huge file is not read.
    const value = text.replace(/ !\w+$/, '')
    if (value && (colors.has(value) || typeof readColor(value) !== 'string')) {
      checkCount(++literals)
      colors.add(statement[0] === '-' ? `var(--${name})` : name)
    }
  }

  const declarations = properties.map(({ line, position, written, text, block }): Declaration => {
    const scope = scopeOf(block)
    // Less fills its variables in here, and Sass only inside `#{}`.
    const value = variables.fillIn(text.replace(/ ?! ?important$/i, ''), block, /^@/)
    const property = {
      name: unescapeName(written),
      value,
      isImportant: /! ?important$/i.test(text),
      scope,
    }
    return {
      line,
      position,
      label: unescapeName(written.replace(/^color-(?=.)/i, '')),
      text,
      value,
      scope,
      property,
    }
  })
  const ordered = declarations.map(({ property }) => property!)
  for (const { line, position, name, text, block, doubt, value: valueOf } of variables.all()) {
    const whole = valueOf()
    for (const [label, value] of itemsOf(name.slice(1), whole, line, spend))
      declarations.push({
        line,
        position,
        label,
        text: value === whole ? text : value,
        value,
        scope: scopeOf(block),
        doubt,
      })
  }
  declarations.sort((one, other) => one.position - other.position)
  return { declarations, properties: ordered, problems, ownFunctions, isDeclared: variables.has }
}
