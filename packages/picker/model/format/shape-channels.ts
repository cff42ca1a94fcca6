import { MAX_DECIMALS, colorKey, convert, fit, hsl, hsv, round, srgb } from '../../../color'
import { clamp, toByte, wrapAngle, type Coords, type Tint } from '../../../color'
import type { ShapeOptions, Shaped } from './shape'

type Channels = Record<string, unknown>

/** The top of some channels. It is only a guess while they have held nothing but 0 and 1. */
export interface Scale {
  top: number
  isSettled: boolean
}

/** The keys of each shape. Arrays have the first. */
const SHAPES = ['012', 'rgb', 'hsl', 'hsv', 'hsb']

function settle(values: number[], large: number, guess: number, earlier?: Scale): Scale {
  if (earlier?.isSettled) return earlier
  if (values.some((value) => value > 1)) return { top: large, isSettled: true }
  if (values.some((value) => value % 1)) return { top: 1, isSettled: true }
  return earlier ?? { top: guess, isSettled: false }
}

/** An object of the same class, such as a three.js `Color` or a typed array. */
const copyOf = (value: Channels): Channels =>
  typeof value.slice === 'function'
    ? value.slice()
    : Object.assign(Object.create(Object.getPrototypeOf(value)), value)

/** Reads an array of RGB, or an object with a key for each channel. */
export function readChannels(
  value: Channels,
  options: ShapeOptions,
  earlier?: Partial<Shaped>,
): Shaped | string {
  const keys = SHAPES.find((shape) => [...shape].every((key) => key in value))
  if (!keys || (keys === '012' && 4 in value)) {
    return 'expected a color string, a number, [r, g, b], or an object such as { r, g, b }'
  }
  const alphaKey = keys === '012' ? 3 : 'alpha' in value ? 'alpha' : 'a'
  const hasAlpha = value[alphaKey] !== undefined
  const numbers = [...keys, ...(hasAlpha ? [alphaKey] : [])].map((key) => value[key] as number)
  if (!numbers.every(Number.isFinite)) return 'every channel has to be a finite number'

  const space = keys === 'hsl' ? hsl : keys[0] === 'h' ? hsv : srgb
  const isRgb = space === srgb
  const large = isRgb ? 255 : 100
  const scaled = numbers.slice(isRgb ? 0 : 1, 3)
  const before = earlier?.keys === keys ? earlier.scales : undefined
  const scales: Shaped['scales'] = [
    settle(scaled, large, scaled.includes(1) ? 1 : large, before?.[0]),
    settle(numbers.slice(3), large, 1, before?.[1]),
  ]
  const { scale = scales[0].top, alphaScale = scales[1].top, hueScale = 360 } = options
  const isHue = (i: number) => !isRgb && !i
  const topOf = (i: number) => (isHue(i) ? hueScale : scale)
  const fullOf = (i: number) => (isRgb ? 1 : i ? 100 : 360)

  const coords = numbers.slice(0, 3).map((number, i) => {
    const coord = (number * fullOf(i)) / topOf(i)
    return isHue(i) && coord !== 360 ? wrapAngle(coord) : clamp(coord, 0, fullOf(i))
  }) as Coords
  const tint = { space, coords, alpha: hasAlpha ? clamp(numbers[3] / alphaScale, 0, 1) : 1 }
  const source = copyOf(value)

  function spell(next: Tint, precision?: number) {
    // Once the app has had an answer in a scale, that answer must not be read in another.
    if (colorKey(next) !== colorKey(tint)) scales![0].isSettled = true
    const write = (share: number, top: number, decimals?: number) =>
      top === 255 && !decimals
        ? toByte(share)
        : round(share * top, clamp(decimals ?? (top > 1 ? 1 : MAX_DECIMALS), 0, MAX_DECIMALS))
    const result = copyOf(source)
    convert(fit(next, srgb), space).forEach((coord, i) => {
      result[keys![i]] = write(coord / fullOf(i), topOf(i), precision)
    })
    if (hasAlpha || next.alpha < 1) result[alphaKey] = write(next.alpha, alphaScale)
    return result
  }

  // A typed array cannot grow.
  const isOpaque = !hasAlpha && ArrayBuffer.isView(value)
  const notation = isRgb ? 'rgb' : space.id
  return { ...tint, notation, hasAlpha, isOpaque, source, keys, scales, spell }
}
