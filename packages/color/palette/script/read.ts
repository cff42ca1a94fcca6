import { readColor } from '../../parse/read'
import { readColorObject } from '../json/color-object'
import { isAbout, readPlain, withKey } from '../json/plain'
import { ALIAS, hasTokens, valueOf } from '../json/token-tree'
import { readTokens } from '../json/tokens'
import { field, stringOf, type Node } from '../json/tree'
import { untitled } from '../kind'
import { problemAt, type Entry } from '../types'
import { isBareHex, isCode, isColor } from '../value/cell'
import { readLiterals } from './literals'

const NAMES_COLORS = /(colou?rs?|palette)$/i
const COLOR_IN_CODE = /["'`](#[\da-f]{3,8}["'`]|(rgb|hsl|hwb|(ok)?l(ab|ch))a?\()|\b0x[\da-f]{6}/i
/** Variables that stand for the whole file, and so are no part of a color's name. */
const WHOLE_FILE = /^(exports|_default|\w*config|tokens|preset)$/i

/** A title may stand above a bare object, as above JSON. */
const withoutTitle = (source: string) =>
  /^[^=:\n]*\n\s*[{[]/.test(source) ? untitled(source) : source

interface Place {
  names: string[]
  /** Whether a key around it says that it holds colors. */
  isInColors: boolean
  /** Whether the values beside it are colors. */
  isAmongColors: boolean
}

function holdsColors({ children = [], isArray }: Node, isRoot: boolean): boolean {
  const texts = children.flatMap(([, each]) => stringOf(each) ?? [])
  const isColorWord = (text: string) => typeof readColor(text) !== 'string'
  // A list of words deep in a config names themes or classes.
  const isAllWords = texts.length > 0 && (isRoot || !isArray) && texts.every(isColorWord)
  return (
    isAllWords || texts.some((text) => isCode(text) || (isBareHex(text) && /[a-f]/i.test(text)))
  )
}

function isMeantAsColor(key: string, text: string, { isInColors, isAmongColors }: Place): boolean {
  if (/^(inherit|none|)$/i.test(text) || (/scheme$/i.test(key) && !isCode(text))) return false
  if (isInColors || isCode(text) || ALIAS.test(text)) return true
  return (
    isAmongColors &&
    (/^([a-z]+|var\(.*)$/i.test(text) || (isColor(text) && !/^\d+$/.test(text)) || isBareHex(text))
  )
}

/**
 * A Tailwind config, or any script with colors in objects and arrays. Only literals are read, and
 * nothing is run. A script holds much else, so what is not meant as a color is no problem.
 */
export function* readScript(source: string): Generator<Entry> {
  const problems: Entry[] = []
  /** The variables that have been read. Handing one on under its own name loses no color. */
  const variables = new Set<string>()

  function noteCode({ line, code = '' }: Node, key: string, place: Place) {
    const variable = code.replace(/^\.{3}/, '')
    if (variables.has(variable) && (variable !== code || variable === key || !place.names.length))
      return
    if (!place.isInColors && !place.isAmongColors && !COLOR_IN_CODE.test(code)) return
    const text = code.slice(0, 200).replace(/\s+/g, ' ')
    problems.push({
      line,
      name: place.names.join('-'),
      text,
      color: 'it is code, which is not run',
    })
  }

  /** The node with only what is meant as a color, or says more about one. */
  function colorsIn(node: Node, key: string, place: Place, isRoot = false): Node | undefined {
    const { line, code, children } = node
    // Flutter's and Compose's `Color(0xFF2196F3)` is as good as a literal.
    if (code && /^(const )?Color\(0x/.test(code) && isColor(code)) return { line, value: code }
    if (code !== undefined) return void noteCode(node, key, place)
    if (!children) {
      const text = stringOf(node)?.replace('<alpha-value>', '1')
      if (text !== undefined)
        return isMeantAsColor(key, text, place) ? { line, value: text } : undefined
      return typeof node.value === 'number' && /^(colou?r|hex)$/i.test(key) ? node : undefined
    }
    const isToken = valueOf(node) && valueOf(node)!.code === undefined
    if (isToken || readColorObject(node)) return node

    const isAmongColors = holdsColors(node, isRoot)
    let hasColors = false
    const kept = children.flatMap(([inner, each]): [string, Node][] => {
      if (each.code === undefined && isAbout(inner, each)) return [[inner, each]]
      const colors = colorsIn(each, inner, {
        names: inner ? withKey(place.names, inner, !each.children) : place.names,
        isInColors: place.isInColors || NAMES_COLORS.test(inner),
        isAmongColors,
      })
      hasColors ||= !!colors
      return colors ? [[inner, colors]] : []
    })
    return hasColors ? { line, isArray: node.isArray, children: kept } : undefined
  }

  let count = 0
  for (const [name, node] of readLiterals(withoutTitle(source))) {
    const isWhole = !name || WHOLE_FILE.test(name) || field(node, 'theme', 'colors', 'palette')
    const names = isWhole ? [] : withKey([], name, !node.children && name !== 'default')
    const isImport = /^require\(/.test(node.code ?? '')
    const isInColors = NAMES_COLORS.test(name) && !isImport
    const isAmongColors = typeof readColor(node.value) !== 'string'
    const colors = colorsIn(node, name, { names, isInColors, isAmongColors }, true)
    if (!colors) continue
    variables.add(name)
    count++
    yield* hasTokens(colors) ? readTokens(colors) : readPlain(colors, names)
  }
  yield* problems
  if (!count && !problems.length)
    yield problemAt(1, source.trim().split('\n', 1)[0], 'it is a script without colors')
}
