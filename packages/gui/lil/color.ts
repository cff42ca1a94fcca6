import { convert, isObject, readColor, srgb, toByte, type Tint } from '../../controls'

type Channels = Record<string, number>

const RGB = 0xffffff

const isList = (color: object): boolean => 'length' in color
export const hasRgb = (color: unknown): boolean =>
  isObject(color) && (isList(color) || 'r' in color)
const rgbKeys = (color: object) => (isList(color) ? ['0', '1', '2'] : ['r', 'g', 'b'])

const toBytes = (tint: Tint) => convert(tint, srgb).map(toByte)
const toHex = (number: number) => `#${(number & RGB).toString(16).padStart(6, '0')}`
const join = (bytes: number[]) =>
  bytes.reduce((sum, byte) => sum * 256 + Math.min(Math.max(Math.trunc(byte) || 0, 0), 255), 0)

/**
 * lil-gui's scale is 1, and dat.gui's 255. Whole numbers above 1 are dat.gui's, except in an instance
 * such as a three.js `Color`, which may be brighter than white.
 */
export function scaleOf(color: unknown): number | undefined {
  if (!isObject(color) || !hasRgb(color)) return undefined
  const channels = rgbKeys(color).map((key) => color[key] as number)
  const isPlain = isList(color) || color.constructor === Object
  return isPlain && channels.every(Number.isInteger) && Math.max(...channels) > 1 ? 255 : 1
}

/** lil-gui writes every hex or `rgb()` string as `#rrggbb`. Other CSS colors stay as they are. */
export function toLilString(text: string): string {
  const digits = /^(?:#|0x)?([\da-f]{6}|[\da-f]{3})$/i.exec(text)?.[1]
  if (digits) return `#${digits.length > 3 ? digits : digits.replace(/./g, '$&$&')}`
  const tint = readColor(text)
  const isRgb = typeof tint !== 'string' && tint.notation === 'rgb' && !tint.hasAlpha
  return isRgb ? toHex(join(toBytes(tint))) : text
}

/** A color as lil-gui saves it. One that lil-gui does not know, such as `{ h, s, v }`, is copied. */
export function saveColor(value: unknown, scale = 1): unknown {
  if (typeof value === 'string') return toLilString(value)
  if (typeof value === 'number') return toHex(value)
  if (!isObject(value)) return value
  if (!hasRgb(value)) return { ...value }
  // Cut off, not rounded, so that the saved text is lil-gui's to the letter.
  return toHex(join(rgbKeys(value).map((key) => (value as Channels)[key] * (255 / scale))))
}

/** Gives what was saved the shape of `held`. An object or array is changed in place. */
export function loadColor(saved: unknown, held: unknown, scale = 1): unknown {
  if (isObject(saved) && isObject(held)) return Object.assign(held, saved)
  // What is no color is saved as it is.
  if (saved === null || saved === undefined) return saved
  const text = toLilString(`${saved}`)
  const tint = readColor(text)
  if (typeof tint === 'string' || (isObject(held) && !hasRgb(held)))
    throw new TypeError(
      `Cannot load the color "${saved}": ${typeof tint === 'string' ? tint : 'it has another shape'}`,
    )
  if (typeof held === 'number') return ((held & ~RGB) >>> 0) + join(toBytes(tint))
  if (!isObject(held)) return text
  toBytes(tint).forEach((byte, i) => (held[rgbKeys(held)[i]] = (byte / 255) * scale))
  return held
}
