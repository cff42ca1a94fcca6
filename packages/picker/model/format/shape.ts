import { readColor, serialize, type Tint } from '../../../color'
import { readChannels, type Scale } from './shape-channels'
import { readText } from './shape-text'
import type { Reading } from './types'

/** States what a value alone cannot tell. */
export interface ShapeOptions {
  /** The top of red, green and blue, or of saturation and lightness, in an object or an array. */
  scale?: number
  /** The top of its alpha. */
  alphaScale?: number
  /**
   * A full turn of its hue.
   * @default 360
   */
  hueScale?: number
  /** The function that bare channels such as `60 30 20` belong in. */
  bare?: 'rgb' | 'hsl' | 'hwb' | 'lab' | 'lch' | 'oklab' | 'oklch'
}

/** A color with the shape and spelling that it came in. */
export interface Shaped extends Reading {
  /** Writes a color the same way. Alpha is there if it was, or if the color needs it and it can be. */
  spell(tint: Tint, precision?: number): unknown
  /** The shape has no place for alpha. */
  isOpaque?: boolean
  /** Other programs would read it as a CSS color. */
  isCss?: boolean
  isUpperCase?: boolean
  /** The names of an object's channels, which `scales` belong to. */
  keys?: string
  scales?: [channels: Scale, alpha: Scale]
}

function readNumber(value: number): Shaped | string {
  if (value !== (value & 0xffffff)) return 'a number is a whole one from 0 to 0xffffff'
  return {
    ...(readColor(`#${value.toString(16).padStart(6, '0')}`) as Reading),
    source: value,
    isOpaque: true,
    spell: (tint) => parseInt(serialize(tint, 'hex').slice(1), 16),
  }
}

/**
 * Reads a color of any shape, or gives the reason it cannot. Pass the reading before as `earlier`,
 * so that its scale and letter case hold through values that do not show them, such as black.
 */
export function readShape(
  value: unknown,
  options: ShapeOptions = {},
  earlier?: Partial<Shaped>,
): Shaped | string {
  if (typeof value === 'number') return readNumber(value)
  if (typeof value === 'string') return readText(value, options, earlier)
  return readChannels(Object(value), options, earlier)
}
