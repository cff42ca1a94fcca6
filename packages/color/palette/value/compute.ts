import { mix, type HueMethod } from '../../adjust/mix'
import { toColor, toTint } from '../../color'
import { serialize } from '../../format/serialize'
import { clamp, wrapAngle } from '../../math'
import { MAX_COLOR_LENGTH, readColor } from '../../parse/read'
import { PERCENT, readValues } from '../../parse/values'
import { functionSpaces, predefinedSpaces } from '../../space/css'
import { hsl } from '../../space/hsv'
import type { ColorSpace } from '../../space/registry'
import { srgb } from '../../space/rgb'
import { convert, type Coords, type Tint } from '../../space/space'
import { MAX_DEPTH } from '../limits'
import { orReason, Unreadable } from '../types'
import { changeChannels, CHANNEL_FUNCTIONS } from './sass-channels'
import { readCall, splitTop } from './syntax'

export type Scheme = 'light' | 'dark'

/** A color as CSS that keeps its fractions, for a further function to work on. */
export const toExactText = (tint: Tint): string =>
  serialize(tint, tint.space.narrow ? 'srgb' : tint.space.id, 6)

function amountOf(text = '', unit = ''): number {
  const values = readValues(text.toLowerCase(), 0)
  if (values.length !== 1 || typeof values[0] === 'string' || !Number.isFinite(values[0][0]))
    throw new Unreadable(`"${text.slice(0, 40)}" is not a plain number`)
  const [value, kind] = values[0]
  return kind === PERCENT || unit === '%' ? value / 100 : value
}

const withAlpha = ({ space, coords }: Tint, alpha: number): Tint => ({
  space,
  coords,
  alpha: clamp(alpha, 0, 1),
})

function shiftHsl(tint: Tint, channel: number, by: number): Tint {
  const coords = convert(tint, hsl)
  const value = coords[channel] + by
  coords[channel] = channel ? clamp(value, 0, 100) : wrapAngle(value)
  return { space: hsl, coords, alpha: tint.alpha }
}

/** The `mix()` of Sass and Less, in which the more opaque color counts for more. */
function legacyMix(one: Tint, other: Tint, weight = '50%'): Tint {
  const share = clamp(amountOf(weight, '%'), 0, 1)
  const [lean, gap] = [2 * share - 1, one.alpha - other.alpha]
  const own = ((lean * gap === -1 ? lean : (lean + gap) / (1 + lean * gap)) + 1) / 2
  const rest = convert(other, srgb)
  const coords = convert(one, srgb).map((value, i) => value * own + rest[i] * (1 - own)) as Coords
  return { space: srgb, coords, alpha: one.alpha * share + other.alpha * (1 - share) }
}

const inHsl = (channel: number, sign: number) => (tint: Tint, by: string) =>
  shiftHsl(tint, channel, sign * amountOf(by, channel ? '%' : '') * (channel ? 100 : 1))
const inAlpha = (sign: number, unit: string) => (tint: Tint, by: string) =>
  withAlpha(tint, tint.alpha + sign * amountOf(by, unit))

/** The functions of Sass and Less that take a color and an amount. */
const ADJUSTERS: Record<string, (tint: Tint, amount: string) => Tint> = {
  rgb: (tint, alpha) => withAlpha(tint, amountOf(alpha)),
  rgba: (tint, alpha) => withAlpha(tint, amountOf(alpha)),
  fade: (tint, alpha) => withAlpha(tint, amountOf(alpha, '%')),
  lighten: inHsl(2, 1),
  darken: inHsl(2, -1),
  saturate: inHsl(1, 1),
  desaturate: inHsl(1, -1),
  spin: inHsl(0, 1),
  'adjust-hue': inHsl(0, 1),
  opacify: inAlpha(1, ''),
  'fade-in': inAlpha(1, ''),
  fadein: inAlpha(1, '%'),
  transparentize: inAlpha(-1, ''),
  'fade-out': inAlpha(-1, ''),
  fadeout: inAlpha(-1, '%'),
  tint: (tint, weight) => legacyMix(toTint('#fff'), tint, weight),
  shade: (tint, weight) => legacyMix(toTint('#000'), tint, weight),
}

/** Bootstrap's theme files use these, and it defines them in another file. */
function bootstrapMix(name: string, tint: Tint, weight: string): Tint {
  const lightens = name === 'tint-color' || (name === 'shift-color' && weight[0] === '-')
  return ADJUSTERS[lightens ? 'tint' : 'shade'](tint, weight.replace('-', ''))
}

function colorMix(args: string[], colorOf: (text: string) => Tint): Tint {
  const method = /^in\s/i.test(args[0]) ? args.shift()!.toLowerCase() : 'in oklab'
  const [, space = '', hue] =
    /^in\s+(\S+)(?:\s+(shorter|longer|increasing|decreasing)\s+hue)?$/.exec(method) ?? []
  if (args.length !== 2 || !(functionSpaces.has(space) || predefinedSpaces.has(space)))
    throw new Unreadable('color-mix() needs a color space and two colors')

  const [one, other] = args.map((arg) => {
    const words = splitTop(arg, ' ')
    const share = words.find((word) => /%$|^calc\(/i.test(word))
    const text = words.filter((word) => word !== share).join(' ')
    const tint = colorOf(text)
    // As text, it still shows `mix` which channels are `none`.
    const color = typeof readColor(text) === 'string' ? toColor(tint) : text
    return { color, share: share === undefined ? undefined : amountOf(share) }
  })
  const first = one.share ?? 1 - (other.share ?? 0.5)
  const second = other.share ?? 1 - first
  if (Math.min(first, second) < 0 || Math.max(first, second) > 1 || !(first + second))
    throw new Unreadable('the shares of color-mix() go from 0% to 100%, and are not both 0%')
  const options = { space: space as ColorSpace, hue: hue as HueMethod | undefined }
  const mixed = toTint(mix(one.color, other.color, second / (first + second), options))
  return withAlpha(mixed, mixed.alpha * Math.min(first + second, 1))
}

/** Whether a function of Sass or Less always gives a color, be it computed here or not. */
export const isColorFunction = (name: string): boolean =>
  Object.hasOwn(ADJUSTERS, name) ||
  CHANNEL_FUNCTIONS.has(name) ||
  /^((color\.)?(mix|complement|invert|gr[ae]yscale)|(tint|shade|shift)-color|contrast|multiply|screen|overlay)$/.test(
    name,
  )

/** Where the arguments go that Sass lets a caller name. The amount is the last. */
const ARGUMENT_ORDER = ['color', 'color1', 'color2', 'amount', 'alpha', 'weight', 'degrees']

/** The arguments in their order, and those that are given as `$name: value`. */
function readArguments(inside: string) {
  const placed: string[] = []
  const named = new Map<string, string>()
  for (const arg of splitTop(inside, ',')) {
    const [, name, value] = /^\$([\w-]+) ?: ?([^]*)/.exec(arg) ?? []
    if (name) named.set(name, value)
    else placed.push(arg)
  }
  return {
    placed,
    named,
    args: [...placed, ...ARGUMENT_ORDER.flatMap((name) => named.get(name) ?? [])],
  }
}

function compute(text: string, scheme: Scheme, own: Set<string> | undefined, depth: number): Tint {
  const literal = readColor(text)
  if (typeof literal !== 'string') return literal
  const call = text.length > MAX_COLOR_LENGTH ? undefined : readCall(text)
  if (!call || depth > MAX_DEPTH)
    throw new Unreadable(
      /^currentcolor$/i.test(text) ? 'currentColor depends on the page' : literal,
    )

  const colorOf = (each: string) => compute(each, scheme, own, depth + 1)
  const { placed, named, args } = readArguments(call.inside)
  const name = call.name.replace(/^color\.(?=mix$)/, '')
  if (own?.has(name)) throw new Unreadable(`${name}() is the file's own function, which is not run`)
  if (CHANNEL_FUNCTIONS.has(name) && placed.length + +named.has('color') === 1) {
    named.delete('color')
    return changeChannels(name, colorOf(args[0]), named)
  }
  const unknown = [...named.keys()].find((key) => !ARGUMENT_ORDER.includes(key))
  if (unknown) throw new Unreadable(`${call.name}() with $${unknown} is not computed`)
  if (name === 'color-mix') return colorMix(args, colorOf)
  if (name === 'light-dark' && args.length === 2) return colorOf(args[scheme === 'dark' ? 1 : 0])
  if (name === 'mix' && (args.length === 2 || args.length === 3))
    return legacyMix(colorOf(args[0]), colorOf(args[1]), args[2])
  if (Object.hasOwn(ADJUSTERS, name) && args.length === 2 && !/^[\d.]/.test(args[0]))
    return ADJUSTERS[name](colorOf(args[0]), args[1])
  if (/^(tint|shade|shift)-color$/.test(name) && args.length === 2 && args[1].endsWith('%'))
    return bootstrapMix(name, colorOf(args[0]), args[1])
  if (/^\s*from\s/i.test(call.inside)) throw new Unreadable('relative colors are not computed')
  throw new Unreadable(name.includes('.') ? `${name.slice(0, 40)}() is not computed` : literal)
}

/**
 * Works out a color with no references left in it: a literal, `color-mix()`, `light-dark()`, or a
 * basic function of Sass or Less. `ownFunctions` are names that the file gives another meaning.
 */
export const computeColor = (
  text: string,
  scheme: Scheme = 'light',
  ownFunctions?: Set<string>,
): Tint | string => orReason(() => compute(text, scheme, ownFunctions, 0))
