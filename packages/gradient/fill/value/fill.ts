import { colorKey, readColor } from '../../../color'
import { isEmptyModel, isToken } from '../../../picker'
import { writeGradient } from '../../model/format'
import { MAX_GRADIENT_LENGTH, bareValue, readGradient } from '../../model/parse'
import type { Gradient } from '../../model/types'
import type { EditorState } from '../../model/use-gradient'
import { cssColor, isNone } from '../../model/words'
import type { FillType } from '../types'
import { findGradients, isOneValue } from './layers'

/** Room for an image in a `data:` URL, in another layer. */
const MAX_LENGTH = 1_000_000

/** A solid or a gradient, with what a switch between them must not lose. Colors are as written. */
export interface Fill {
  /** The color, while the fill is a solid. */
  solid?: string
  /** The gradient. Under a solid, the one to go back to, if there was one. */
  editor?: EditorState
  /** The text on both sides of the gradient, in a background that holds more. */
  around?: [before: string, after: string]
  /** The gradient as it came in, and as it would be written. */
  source?: { text: string; written: string }
}

/** Has nested brackets as a token does, but is an image or a number. */
const NO_COLOR = /^\s*([\w-]*gradient|calc|min|max|clamp)\(/i

/** Whether only a browser can tell the color, as for `var(--brand)`. */
export const isColorToken = (text: string): boolean =>
  isToken(text) && !NO_COLOR.test(text) && typeof readColor(text) === 'string'

/** `none` is how CSS spells an empty fill. */
export const isEmptyFill = (value: unknown): boolean => isEmptyModel(value) || isNone(value)

/** A color as it may stand in a gradient. */
export const stopColor = (color: string): string =>
  isColorToken(color) ? color.trim() : cssColor(color)

export const typeOf = ({ solid, editor }: Fill): FillType =>
  solid ? 'solid' : editor!.gradient.type

export const colorsOf = ({ solid, editor }: Fill): string[] =>
  solid ? [solid] : editor!.gradient.stops.map(({ color }) => color)

/** The solid or the gradient alone, as an image. It is safe in a style, and fetches nothing. */
export function imageOf({ solid, editor }: Fill): string {
  const color = solid && stopColor(solid)
  return color ? `linear-gradient(${color}, ${color})` : writeGradient(editor!.gradient, stopColor)
}

export function writeFill(fill: Fill): string {
  const { solid, around, source } = fill
  // Only the last layer can be a color, so among layers a solid is an image too.
  if (solid && !around) return solid
  const image = imageOf(fill)
  const [before, after] = around ?? ['', '']
  return before + (image === source?.written ? source.text : image) + after
}

/** Equal for fills that differ only in their spelling. */
export function keyOf(fill: Fill): string {
  const colorOf = (color: string) => {
    const tint = readColor(color)
    return typeof tint === 'string' ? color.replaceAll(' ', '') : colorKey(tint)
  }
  const own = fill.solid ? colorOf(fill.solid) : writeGradient(fill.editor!.gradient, colorOf)
  return (fill.around ?? ['', '']).join(own)
}

function fillOf(gradient: Gradient, text: string, around?: Fill['around']): Fill {
  const stops = gradient.stops.map((stop, id) => ({ ...stop, id }))
  const fill = { editor: { gradient: { ...gradient, stops }, selectedId: 0 }, around }
  const source = { text, written: imageOf(fill) }
  const solid = stops[0].color
  const isSolid = around && source.written === imageOf({ solid })
  return isSolid ? { solid, around, source } : { ...fill, source }
}

const NO_GRADIENT =
  'this background has no gradient that can be edited: expected a color, or a linear, radial or conic gradient'

/** The first gradient that can be read is the one to edit. */
function readLayers(text: string): Fill | string {
  const places = findGradients(text)
  if (typeof places === 'string') return places
  let problem: string | undefined
  for (const [start, end] of places) {
    const own = text.slice(start, end)
    const gradient = readGradient(own, isColorToken)
    if (typeof gradient !== 'string')
      return fillOf(gradient, own, [text.slice(0, start), text.slice(end)])
    problem ??= gradient
  }
  return problem ?? NO_GRADIENT
}

/** For refused text that may be a declaration: a fault in its value comes before its name and `;`. */
function explainDeclaration(text: string): string {
  const value = bareValue(text).replace(/;$/, '')
  const layers = readLayers(value)
  const isColor = typeof readColor(value) !== 'string' || isColorToken(value)
  return typeof layers === 'string' && !isColor
    ? layers
    : 'only a lone gradient may come as a declaration: give the value alone'
}

/** Reads a color, a token, a gradient or a background with one, or gives the reason it cannot. */
export function readFill(text: unknown): Fill | string {
  if (typeof text !== 'string') return `expected a string, not ${typeof text}`
  if (text.length > MAX_LENGTH) return `the text is over ${MAX_LENGTH} characters`
  const tint = readColor(text)
  if (typeof tint !== 'string' || isColorToken(text)) return { solid: text }
  if (isNone(text)) return '"none" is an empty fill'
  if (!/(gradient|url)\(/i.test(text) && isOneValue(text)) return tint
  const gradient = readGradient(text, isColorToken)
  if (typeof gradient === 'string') {
    const layers = readLayers(text)
    const isFinal = typeof layers !== 'string' || text.length > MAX_GRADIENT_LENGTH
    return isFinal ? layers : explainDeclaration(text)
  }
  // A declaration's name and semicolon are not kept.
  const isBare = /^[\w-]+\(.*\)$/s.test(text)
  return fillOf(gradient, isBare ? text : writeGradient(gradient, stopColor))
}
