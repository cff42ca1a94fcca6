import { MAX_DECIMALS, notationFor, serialize, type Tint } from '../../../color'
import { readShape, type Shaped } from '../../../picker'
import { isObject } from '../../data/same'
import { isList } from '../number/list'

/** The options of the color type. */
export interface ColorOptions {
  /** Whether opacity can be edited. By default, when the first value has some. */
  alpha?: boolean
  /**
   * The top of red, green and blue, or of saturation and value, in an object or array. By default
   * 255 or 100 if one of them is above 1, or else 1.
   */
  scale?: number
  /** Colors to choose from, under the picker. */
  swatches?: readonly string[]
  /** Whether the picker opens as a bottom sheet. By default it does where a small screen has no room. */
  sheet?: boolean
  /** Also writes one variable for each channel of this space, such as `--brand-h`. */
  cssChannels?: 'rgb' | 'hsl' | 'oklch'
}

export interface ColorSettings extends ColorOptions {
  /** The first value, as the picker's `asWritten` reads it. */
  like: Shaped
  /** What a number holds above its color, such as the alpha of `0xaarrggbb`. It is left as it is. */
  top: number
  alpha: boolean
  scale: number
  /** How the picker writes the color. */
  notation: string
}

const RGB = 0xffffff

const topOf = (value: unknown) => (typeof value === 'number' ? (value & ~RGB) >>> 0 : 0)

const keysOf = (value: object) =>
  ['rgb', 'hsl', 'hsv', 'hsb'].find((keys) => [...keys].every((key) => key in value))

/** A plain copy of the color in a value. A program's arithmetic may have left NaN in it, which is 0. */
function colorIn(value: unknown): unknown {
  const whole = (number: unknown) => (typeof number === 'number' && !isFinite(number) ? 0 : number)
  if (isList(value)) return Array.from(value, whole)
  if (!isObject(value)) return whole(value)
  const keys = [...(keysOf(value) ?? ''), 'a'].filter((key) => key in value)
  return Object.fromEntries(keys.map((key) => [key, whole(value[key])]))
}

function readAs(value: unknown, scale?: number, earlier?: Shaped): Shaped {
  const color = typeof value === 'number' ? value & RGB : colorIn(value)
  const shaped = readShape(color, { scale, alphaScale: 1 }, earlier)
  if (typeof shaped === 'string') throw new TypeError(`Not a color: ${shaped}`)
  return shaped
}

export function colorSettings(options: ColorOptions, initial: unknown): ColorSettings {
  const guess = readAs(initial).scales?.[0]
  const scale = options.scale ?? (!guess ? 255 : guess.isSettled ? guess.top : 1)
  const like = readAs(initial, scale)
  const alpha = like.isCss
    ? (options.alpha ?? like.hasAlpha)
    : like.hasAlpha && options.alpha !== false
  // Hex would round a 0–1 channel to 8 bits.
  return {
    ...options,
    like,
    scale,
    alpha,
    top: topOf(initial),
    notation: like.keys ? 'srgb' : like.notation,
  }
}

/** Reads a color of any shape. */
export function tintOf(value: unknown, { like, scale }: ColorSettings): Shaped {
  const isAlike =
    !isObject(value) || (keysOf(value) ?? 'rgb') === (like.keys?.[0] === 'h' ? like.keys : 'rgb')
  return readAs(value, isAlike ? scale : undefined, like)
}

/** Writes a color in a notation that has room for its alpha. */
export function toText(tint: Tint, notation: string, isUpperCase = false): string {
  const text = serialize(tint, notationFor({ notation, hasAlpha: false }, tint.alpha))
  return isUpperCase ? text : text.toLowerCase()
}

/** Writes a color in the shape of the control's first value. */
export function fromTint(tint: Tint, { like, scale }: ColorSettings): unknown {
  if (like.isCss) return toText(tint, like.notation, /^#.*[A-F]/.test(`${like.source}`))
  const decimals = like.keys && scale !== 255 ? MAX_DECIMALS : undefined
  return like.spell(like.hasAlpha ? tint : { ...tint, alpha: 1 }, decimals)
}

/** A value of the control's own shape is copied as it is; any other color is converted. */
export function readOwnShape(value: unknown, settings: ColorSettings): unknown {
  const { like } = settings
  const tint = tintOf(value, settings)
  const isAlike = tint.keys === like.keys && tint.isCss === like.isCss
  if (!isAlike) return fromTint(tint, settings)
  const color = colorIn(value)
  if (!isObject(color)) return color
  // With the first value's alpha, or lack of one.
  const entries = Object.keys(like.source as object).map((key) => [key, color[key] ?? 1] as const)
  return Array.isArray(color) ? entries.map(([, each]) => each) : Object.fromEntries(entries)
}

/** The same for a value from outside, whose number must be a color. */
export function fitToShape(value: unknown, settings: ColorSettings): unknown {
  const { top } = settings
  if (typeof value === 'number' && !(isFinite(value) && [0, top].includes(topOf(value))))
    throw new RangeError('Expected a number from 0 to 0xffffff')
  const color = readOwnShape(value, settings)
  return typeof color === 'number' ? top + (color & RGB) : color
}
