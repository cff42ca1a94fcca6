import { MAX_DEPTH, MAX_VALUE_LENGTH, type Spend } from '../limits'
import { readCall, splitTop, unquote } from '../value/syntax'
import { blocksAround, type Block, type Statement } from './statements'

/** Text with its variables filled in, or a map. A variable that has no value stays in the text. */
export type Value = string | Map<string, Value>

/** A variable of Sass or Less. */
export interface Variable extends Statement {
  name: string
  /** Ask once the whole file is read: in Less, a later declaration counts too. */
  value: (depth?: number) => Value
  /** Why its value cannot be known. */
  doubt?: string
}

/** `$name`, `module.$name` or `@name`, with a Less map's key if there is one. */
const REFERENCE = /(?:\b[\w-]{1,50}\.)?[$@]{1,2}[\p{L}\p{N}_-]+(?:\[[^[\]]*\])?/u
const WHOLE_REFERENCE = new RegExp(`^${REFERENCE.source}$`, 'u')
/** A reference, but not the name of an argument, as in `$lightness: 10%`. */
export const USED_REFERENCE = new RegExp(`${REFERENCE.source}(?![\\p{L}\\p{N}_-]{0,200} ?:)`, 'u')
/** A string that stands for its content: Less's `~"…"` and `e()`, and Sass's `unquote()`. */
const ESCAPED = /~(["'])(.*?)\1|(?<![\w.-])(?:e|(?:string\.)?unquote)\( ?(["'])(.*?)\3 ?\)/g
const SPOTS = new RegExp(
  `"[^"]*"|'[^']*'|#\\{([^{}]*)\\}|@\\{([^{}]*)\\}|${USED_REFERENCE.source}`,
  'gu',
)

const isControl = ({ prelude }: Block) => /^@(if|else|each|for|while)\b/.test(prelude)
const isCallable = ({ prelude }: Block) => /^@(mixin|function)\b|^[.#][\w-]+ ?\(/.test(prelude)

const itemsOfList = (list: string) => splitTop(list, splitTop(list, ',').length > 1 ? ',' : ' ')

/** To Sass, `$a_b` is `$a-b`. */
const keyOf = (name: string) => (name[0] === '$' ? name.replaceAll('_', '-') : name)

/** Works a value out once. Meanwhile the variable stands for itself, which ends a circle. */
function lazy(name: string, compute: (depth: number) => Value): Variable['value'] {
  let value: Value | undefined
  return (depth = 0) => {
    if (value === undefined) {
      value = name
      value = compute(depth)
    }
    return value
  }
}

/** Keeps the variables of Sass, which are set in order, and of Less, where the last one wins. */
export function createVariables(spend: Spend) {
  const blocks = new Map<Block | undefined, Map<string, Variable>>()
  const items = new Map<Block, Map<string, string>>()
  const variablesIn = (block?: Block) =>
    blocks.get(block) ?? blocks.set(block, new Map()).get(block)!

  function find(name: string, block?: Block): Variable | undefined {
    return blocks.get(block)?.get(keyOf(name)) ?? (block && find(name, block.parent))
  }

  function lookUp(reference: string, block: Block | undefined, depth: number): Value {
    spend()
    const [name, key] = reference.split(/[[\]]/)
    const variable = find(name, block)
    if (!variable || variable.doubt || depth > MAX_DEPTH) return reference
    const value = variable.value(depth + 1)
    if (key === undefined) return value
    return (typeof value !== 'string' && value.get(key.replace(/^[@$]/, ''))) || reference
  }

  function evaluateCall(text: string, block: Block | undefined, depth: number): Value | undefined {
    const { name, inside = '' } = readCall(text) ?? {}
    if (name === undefined || !/^(map[.-](get|(deep-)?merge)|(list\.)?nth|extract)?$/.test(name))
      return
    spend(inside.length / 20)
    const args = splitTop(inside, ',')
    const valueOf = (each: string) => evaluate(each, block, depth + 1)
    if (!name) {
      const pairs = args.map((arg) => splitTop(arg, ':'))
      if (pairs.some((pair) => pair.length !== 2)) return valueOf(inside.trim())
      return new Map(pairs.map(([key, value]) => [unquote(`${valueOf(key)}`), valueOf(value)]))
    }
    const [map, ...rest] = args.map(valueOf)
    if (!name.startsWith('map'))
      return typeof map === 'string' ? itemsOfList(map)[+rest[0] - 1] : undefined
    if (name.endsWith('get'))
      return rest.reduce<Value | undefined>(
        (outer, key) => (outer instanceof Map ? outer.get(unquote(`${key}`)) : undefined),
        map,
      )
    if (map instanceof Map && rest[0] instanceof Map)
      return merge(map, rest[0], name.includes('deep') ? MAX_DEPTH : 0)
  }

  function merge(under: Map<string, Value>, over: Map<string, Value>, levels: number): Value {
    spend(1 + under.size + over.size)
    const merged = new Map(under)
    for (const [key, value] of over) {
      const before = merged.get(key)
      merged.set(
        key,
        levels && before instanceof Map && value instanceof Map
          ? merge(before, value, levels - 1)
          : value,
      )
    }
    return merged
  }

  /** Fills in interpolations and, with `bare`, variables that stand by themselves. */
  function fillIn(
    text: string,
    block: Block | undefined,
    bare: RegExp | undefined,
    depth = 0,
  ): string {
    let length = text.length
    const plain = bare && length <= MAX_VALUE_LENGTH ? text.replace(ESCAPED, '$2$4') : text
    return plain.replace(SPOTS, (spot, sass?: string, less?: string) => {
      const inner = less === undefined ? sass?.trim() : `@${less}`
      if (inner === undefined && (/^["']/.test(spot) || !bare?.test(spot))) return spot
      const value =
        inner === undefined ? lookUp(spot, block, depth) : evaluate(inner, block, depth + 1)
      if (typeof value !== 'string' || (length += value.length) > MAX_VALUE_LENGTH) return spot
      return inner === undefined ? value : unquote(value)
    })
  }

  function evaluate(text: string, block: Block | undefined, depth: number): Value {
    if (depth > MAX_DEPTH) return text
    if (WHOLE_REFERENCE.test(text)) return lookUp(text, block, depth)
    const called = evaluateCall(text, block, depth)
    if (called !== undefined || text.length > MAX_VALUE_LENGTH) return called ?? text
    const withItems = text.replace(/\bmap[.-]get\([^()]*\)/g, (call) => {
      const item = evaluateCall(call, block, depth + 1)
      return typeof item === 'string' ? item : call
    })
    return fillIn(withItems, block, /[$@]/, depth)
  }

  function declareSass(variable: Omit<Variable, 'value'>): Variable | undefined {
    const { name, block, text: flagged } = variable
    const around = blocksAround(block)
    if (around.some(isCallable)) return
    const before = find(name, block)
    if (/!default\b/i.test(flagged) && before && before.value() !== 'null') return
    const text = flagged.replace(/ ?!(default|global|important)\b/gi, '')
    const value = evaluate(text, block, 0)
    const isGlobal = /!global\b/i.test(flagged)
    const control = around.find(isControl)
    if (control && before) {
      before.doubt = `its value depends on "${control.prelude.slice(0, 60)}"`
      return
    }
    // Inside a rule, only a global is shadowed: a variable of an outer rule is set anew.
    const home = isGlobal ? undefined : (before?.block ?? block)
    return { ...variable, text, block: home, value: () => value }
  }

  function declareLess(variable: Omit<Variable, 'value'>): Variable | undefined {
    if (blocksAround(variable.block).some(isCallable)) return
    const text = variable.text.replace(/ ?!important\b/i, '')
    return {
      ...variable,
      text,
      value: lazy(variable.name, (depth) => evaluate(text, variable.block, depth)),
    }
  }

  function add(variable: Variable | undefined) {
    if (variable) variablesIn(variable.block).set(keyOf(variable.name), variable)
  }

  return {
    declare: (variable: Omit<Variable, 'value'>) =>
      add(variable.name[0] === '$' ? declareSass(variable) : declareLess(variable)),
    /** An item of a Less map, which is a block such as `@colors: { … }`. */
    declareItem({ line, position, name: key, text }: Omit<Variable, 'value'>, block: Block) {
      const name = block.prelude.replace(/ ?:$/, '')
      if (!items.has(block)) {
        const texts = items.set(block, new Map()).get(block)!
        const value = lazy(
          name,
          (depth) =>
            new Map([...texts].map(([each, item]) => [each, evaluate(item, block, depth)])),
        )
        add({ line, position, name, text: '', block: block.parent, value })
      }
      items.get(block)!.set(key, text)
    },
    fillIn,
    has: (name: string, block?: Block) => !!find(name, block),
    all: (): Variable[] => [...blocks.values()].flatMap((variables) => [...variables.values()]),
  }
}
