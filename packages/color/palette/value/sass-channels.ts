import { clamp, wrapAngle } from '../../math'
import { functionSpaces } from '../../space/css'
import { srgb } from '../../space/rgb'
import { convert, type Tint } from '../../space/space'
import { Unreadable } from '../types'

/** Gives a channel's next value. `max` is the top of its range. */
type Operation = (value: number, amount: number, max: number) => number

const adjust: Operation = (value, amount) => value + amount
const change: Operation = (_, amount) => amount
const scale: Operation = (value, percent, max) =>
  value + ((percent > 0 ? max - value : value) * percent) / 100

export const CHANNEL_FUNCTIONS = new Map([
  ['color.adjust', adjust],
  ['adjust-color', adjust],
  ['color.change', change],
  ['change-color', change],
  ['color.scale', scale],
  ['scale-color', scale],
])

/** `max` is the top of a channel as Sass writes it, and `unit` what 1 of ours is in Sass. */
const SPACES = [
  { id: 'rgb', channels: ['red', 'green', 'blue'], max: 255, unit: 255 },
  { id: 'hsl', channels: ['hue', 'saturation', 'lightness'], max: 100, unit: 1 },
  { id: 'hwb', channels: ['hue', 'whiteness', 'blackness'], max: 100, unit: 1 },
]

/** Sass's `color.adjust()`, `color.change()` and `color.scale()`, for the channels of an sRGB color. */
export function changeChannels(name: string, tint: Tint, amounts: Map<string, string>): Tint {
  const operate = CHANNEL_FUNCTIONS.get(name)!
  const keys = [...amounts.keys()].filter((key) => key !== 'alpha')
  const found = SPACES.find(({ channels }) => keys.every((key) => channels.includes(key)))
  if (!found)
    throw new Unreadable(`${name}() with $${keys.join(', $').slice(0, 60)} is not computed`)
  if (keys.length && !tint.space.narrow)
    throw new Unreadable(`${name}() is computed only for sRGB colors`)

  function next(key: string, value: number, max: number): number {
    const text = amounts.get(key)
    if (text === undefined) return value
    const [, digits, unit] = /^([+-]?(?:\d+\.?\d*|\.\d+))(%|deg)?$/.exec(text) ?? []
    if (!digits) throw new Unreadable(`in ${name}(), "${text.slice(0, 40)}" is not a plain number`)
    const amount = unit === '%' && operate !== scale ? (+digits * max) / 100 : +digits
    const result = operate(value, amount, max)
    return key === 'hue' ? wrapAngle(result) : clamp(result, 0, max)
  }

  const alpha = next('alpha', tint.alpha, 1)
  if (!keys.length) return { space: tint.space, coords: tint.coords, alpha }
  const { id, channels, max, unit } = found
  const space = functionSpaces.get(id) ?? srgb
  const [first, second, third] = convert(tint, space).map(
    (value, i) => next(channels[i], value * unit, max) / unit,
  )
  return { space, coords: [first, second, third], alpha }
}
