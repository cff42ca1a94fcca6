import { CIRCLE, MAX_DEPTH, createBudget } from '../limits'
import { orReason, problemAt, type Entry, type Reading } from '../types'
import { WORD_OR_HEX } from '../value/bare-hex'
import { isBareHex, isCode, isHexWord } from '../value/cell'
import { isAbout, readPlain, withKey } from './plain'
import { createThemes } from './token-sets'
import { createTokenTree, hasTokens, valueOf, type Member } from './token-tree'
import { createResolver, isColorType } from './token-value'
import { field, show, stringOf, type Node } from './tree'

type Resolver = ReturnType<typeof createResolver>

/** For a token without a type: numbers, lengths, lists and composite values are no colors. */
function mayBeColor(value: Node): boolean {
  const text = stringOf(value)
  if (text === undefined) return !!field(value, 'colorspace', 'r', 'red', 'h')
  return isCode(text) || (isBareHex(text) && /[a-f]/i.test(text)) || /^[a-z]+$/i.test(text)
}

const keyOf = (color: Reading | undefined) =>
  JSON.stringify(color, (key, value) => (key === 'space' ? value.id : value))

/** Design tokens: the DTCG format, Tokens Studio's and Style Dictionary's. */
export function* readTokens(node: Node): Generator<Entry> {
  const spend = createBudget()
  const tree = createTokenTree(spend)
  const root: Member = { node }
  const sets = orReason(() => createThemes(root, tree, spend))
  if (typeof sets === 'string') return yield problemAt(node.line, show(node), sets)
  const { hasSets, themesOf } = sets

  function colorOf(token: Member, resolver: Resolver): Reading | undefined {
    const found = orReason(() => {
      const type = resolver.typeOf(token)
      if (!type && isHexWord(stringOf(resolver.finalValue(token)) ?? ''))
        return { color: WORD_OR_HEX }
      const isColor = type ? isColorType(type) : mayBeColor(resolver.finalValue(token))
      return { color: isColor ? resolver.colorOf(token) : undefined }
    })
    if (typeof found !== 'string') return found.color
    // A broken reference matters only where a color may have been meant.
    const stated = orReason(() => ({
      type: resolver.ownType(token) ?? tree.groupType(token.parent),
    }))
    return typeof stated === 'string' || isColorType(stated.type ?? 'color') ? found : undefined
  }

  function* readToken(token: Member, names: string[], set: string): Generator<Entry> {
    const value = valueOf(token.node) ?? token.node
    const entry = { line: value.line, name: names.join('-'), text: show(value) }
    if (
      value !== token.node &&
      token.node.children!.some(([key, each]) => key[0] !== '$' && field(each, '$value'))
    )
      return yield {
        ...entry,
        color: 'a token cannot also be a group: give the group a $root token',
      }

    const readings = themesOf(set).map(({ name, lookUp }) => ({
      theme: name,
      color: colorOf(token, createResolver(tree, lookUp, spend)),
    }))
    const differs =
      readings.length > 1 && new Set(readings.map(({ color }) => keyOf(color))).size > 1
    const shared = { ...readings[0], theme: hasSets ? set : undefined }
    for (const { theme, color } of differs ? readings : [shared])
      if (color) yield { ...entry, theme, color }
  }

  function* visit(member: Member, names: string[], path: string[]): Generator<Entry> {
    spend()
    const members = path.length > MAX_DEPTH ? CIRCLE : orReason(() => tree.membersOf(member))
    if (typeof members === 'string')
      return yield {
        line: member.node.line,
        name: names.join('-'),
        text: show(member.node),
        color: members,
      }

    for (const [key, each] of members) {
      const isRootToken = /^\$root$/i.test(key)
      if (!isRootToken && isAbout(key, each.node)) continue
      const isToken = orReason(() => tree.isToken(each)) !== false
      const inner = isRootToken ? names : withKey(names, key, isToken)
      if (!hasTokens(each.node) && !each.under) {
        const type = orReason(() => tree.groupType(each))
        if (isColorType(type ?? 'color')) yield* readPlain(each.node, inner, undefined, false)
      } else if (isToken) yield* readToken(each, inner, path[0] ?? key)
      else yield* visit(each, inner, [...path, key])
    }
  }

  yield* valueOf(node) ? readToken(root, [], '') : visit(root, [], [])
}
