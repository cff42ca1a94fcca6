import { isObject, readColor, readTypedColor, toText, toTint } from '../../controls'

const channelKeys = (color: object) => ('length' in color ? ['0', '1', '2'] : ['r', 'g', 'b'])

/** lil-gui writes every hex or `rgb()` string as `#rrggbb`. Other CSS colors stay as they are. */
export function toLilString(text: string): string {
  const digits = /^(?:#|0x)?([\da-f]{6}|[\da-f]{3})$/i.exec(text)?.[1]
  if (digits) return `#${digits.length > 3 ? digits : digits.replace(/./g, '$&$&')}`
  const tint = readTypedColor(text)
  const isRgb = typeof tint !== 'string' && tint.notation === 'rgb' && !tint.hasAlpha
  return isRgb ? toText(tint, 'hex') : text
}

export function saveColor(value: unknown, scale: number): string {
  if (typeof value === 'string') return toLilString(value)
  if (!isObject(value)) return toText(toTint(value, { scale }), 'hex')
  // Cut off, not rounded, so that the saved text is lil-gui's to the letter.
  const bytes = channelKeys(value).map((key) => Math.trunc((value[key] as number) * (255 / scale)))
  return toText(toTint(bytes, { scale: 255 }), 'hex')
}

/** Gives saved text the shape of `held`. An object or array is changed in place. */
export function loadColor(saved: unknown, held: unknown, scale: number): unknown {
  const text = toLilString(`${saved}`)
  const tint = readColor(text)
  if (typeof tint === 'string') throw new TypeError(`Cannot load the color "${saved}": ${tint}`)
  if (typeof held === 'string') return text
  const number = parseInt(toText({ ...tint, alpha: 1 }, 'hex').slice(1), 16)
  if (!isObject(held)) return number
  channelKeys(held).forEach(
    (key, i) => (held[key] = (((number >> (16 - 8 * i)) & 255) / 255) * scale),
  )
  return held
}
