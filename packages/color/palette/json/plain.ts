import { deltaE } from '../../adjust/adjust'
import { toColor } from '../../color'
import { readColor } from '../../parse/read'
import type { Entry, Reading } from '../types'
import { isBareHex, isCode, namesOtherNumbers, notationOf, readCell } from '../value/cell'
import { isChannels } from '../value/channels'
import { settleScales } from '../value/scales'
import { readColorObject } from './color-object'
import { field, show, stringOf, type Node } from './tree'

/** Keys that describe a palette or a color rather than hold one. */
const ABOUT =
  /^(\$.*|name|title|label|description|\w*version|author|type|comment|id|url|license|tags|category|family|group)$/i
/** In a record, a color word under one of these keys names or sorts its color, and is no other. */
const DESCRIBES =
  /^(key|handle|class|token|variable|alias(es)?|keywords?|synonyms|hue|tone|shade|parent|closest|nearest|notes?|usage)$|(name|slug|label|family|group|category)s?$/i
/** Keys that promise a color, so that anything else under them is a problem. */
const PROMISES_COLOR = /(colou?r|hex|^rgba?|^bg|background|foreground|^light|^dark|hover)$/i
/** The keys that JSON Schema and the token formats keep for themselves. */
const RESERVED = /^\$(schema|id|ref|comment|type|value|description|deprecated|extends)$/i
/** Keys that only wrap a palette, and so are no part of a name. */
const WRAPPER = /^(colou?rs?|palette|theme|extend|default)$/i
/** Keys under which a record has its own color, the most exact first. */
const OWN_COLOR =
  'hex hexa hexcode color colour value code css rgba rgb argb oklch oklab lab lch hsla hsl hsv hsb hwb cmyk'.split(
    ' ',
  )

/** A name with one more key. A wrapper is left out, unless it is all the name that a color has. */
export const withKey = (names: string[], key: string, isColor: boolean): string[] =>
  WRAPPER.test(key) && (!isColor || names.length) ? names : [...names, key.trim()]

export const isAbout = (key: string, node: Node): boolean =>
  (key[0] === '$' && (RESERVED.test(key) || !isCode(`${node.value}`))) ||
  (ABOUT.test(key) && (node.children ? /^tags$/i.test(key) : !isCode(`${node.value}`)))

function readNode(node: Node, notation?: string): Reading | undefined {
  const text = stringOf(node)
  return text === undefined ? readColorObject(node, notation) : readCell(text, notation)
}

/** Whether the second only spells the first another way, as `rgb` beside `hex` does. */
function isRespelling(first: Reading, second: Reading): boolean {
  if (isChannels(second) && second.model === 'cmyk') return true
  const [one, other] = [first, second].map((each) =>
    isChannels(each) ? settleScales([each])(each) : each,
  )
  return (
    typeof one !== 'string' &&
    typeof other !== 'string' &&
    deltaE(toColor(one), toColor(other)) < 0.02
  )
}

/** Beside a record's name and color, a plain value counts only if it is clearly meant as a color. */
function isMeantAsColor(key: string, node: Node): boolean {
  const text = stringOf(node)
  if (!text) return typeof node.value === 'number' && /^(colou?r|hex|a?rgba?)$/i.test(key)
  return (
    isCode(text) ||
    PROMISES_COLOR.test(key) ||
    typeof readColor(text) !== 'string' ||
    (isBareHex(text) && (/[a-f]/i.test(text) || /colou?r|hex/i.test(key)))
  )
}

/** Whether it only says more about a record's color, as `"slug": "red"` does. */
function describesRecord(key: string, node: Node): boolean {
  const isWords = (text?: string) => !!text && !isCode(text) && !isBareHex(text)
  const items = node.isArray ? node.children!.map(([, each]) => each) : [node]
  return DESCRIBES.test(key) && items.every((each) => isWords(stringOf(each)))
}

const entryOf = (node: Node, names: string[], color: Reading, key = ''): Entry => ({
  line: node.line,
  name: names.join('-'),
  text: show(node).trim(),
  color,
  isUnstated: !/hex|colou?r|rgb/i.test(key),
})

const labelOf = (node: Node) => {
  const { value } = field(node, 'name', 'title', 'label', 'slug') ?? {}
  const label = typeof value === 'string' || typeof value === 'number' ? `${value}`.trim() : ''
  return isCode(label) && !field(node, ...OWN_COLOR) ? '' : label
}

function* readObject(
  node: Node,
  outer: string[],
  notation: string | undefined,
  isRoot: boolean,
): Generator<Entry> {
  const label = labelOf(node)
  const keys = node.children!.map(([key]) => key.toLowerCase())
  const spellings = OWN_COLOR.filter((key) => keys.includes(key)).flatMap((key) => {
    const each = field(node, key)
    const color = each && readNode(each, notationOf(key) ?? notation)
    return color ? { key, node: each, color } : []
  })
  const ownChannels = readColorObject(node, notation)
  if (ownChannels)
    spellings.splice(field(node, 'components') ? 0 : spellings.length, 0, {
      key: '',
      node,
      color: ownChannels,
    })
  // `{ "color": "Brick", "hex": "#b22" }` names its color under the key `color`.
  const own = spellings.find(({ color }) => typeof color !== 'string') ?? spellings[0]
  const word = !label && own?.node !== field(node, 'color') && stringOf(field(node, 'color'))
  const title = word && !isCode(word) ? word : label

  // A file's own name is no part of its colors' names.
  const names = title && (own || !isRoot) ? [...outer, title] : outer
  const isRecord = !!own && !!(names.length || ownChannels || !isRoot)
  if (isRecord) yield entryOf(own.node, names, own.color, own.key)

  for (const [key, each] of node.children!) {
    if (isAbout(key, each) || (title && stringOf(each) === title)) continue
    if (isRecord) {
      if (
        each === own.node ||
        (ownChannels && /^(components|coords|hex)$/i.test(key) && own.node === node)
      )
        continue
      const spelling = spellings.find((other) => other.node === each)
      if (spelling && isRespelling(own.color, spelling.color)) continue
    }
    const isLeaf = !each.children
    if (isRecord && typeof each.value === 'number') continue
    const isBesideName = isRecord || (!!title && !isRoot)
    if (isBesideName && describesRecord(key, each)) continue
    if (isBesideName && isLeaf && !isMeantAsColor(key, each)) continue
    const inner =
      isRecord && (isLeaf || !WRAPPER.test(key))
        ? [...names, key.trim()]
        : withKey(names, key, isLeaf)
    yield* readPlain(each, inner, notationOf(key) ?? notation, false)
  }
}

/** Nested objects, lists and records. Names are paths joined by hyphens. */
export function* readPlain(
  node: Node,
  names: string[],
  notation?: string,
  isRoot = true,
): Generator<Entry> {
  if (node.children && !node.isArray) return yield* readObject(node, names, notation, isRoot)
  const color = readNode(node, notation)
  if (
    node.isArray &&
    !notation &&
    names.some(namesOtherNumbers) &&
    node.children!.every(([, each]) => typeof each.value === 'number')
  )
    return
  if (color && isChannels(color) && !notation && !node.isArray && names.some(namesOtherNumbers))
    return
  if (color || !node.children)
    return yield entryOf(node, names, color ?? 'it is not a color string or object')
  for (const [index, each] of node.children) {
    // An item is told from its neighbors by its own name, or else by its place.
    const isNamed = !names.length || !!labelOf(each)
    yield* readPlain(each, isNamed ? names : [...names, index], notation, false)
  }
}
