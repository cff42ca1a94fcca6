import type { ColorSpace, HueMethod } from '../../color'

/** The shape of a gradient. */
export type GradientType = 'linear' | 'radial' | 'conic'

/** A place along a gradient: a percentage, or CSS text such as `20px`, which is kept as it is. */
export type StopPosition = number | string

/** One color of a gradient. A stop written with two positions is two of these. */
export interface GradientStop {
  /** CSS text, as it was written. */
  color: string
  /** Without one, CSS spaces the stop evenly between its neighbors. */
  position?: StopPosition
  /** Where the halfway color lies between this stop and the next. */
  hint?: StopPosition
}

/** A CSS gradient as plain data. What does not apply to its type is not written. */
export interface Gradient {
  /** Its shape. */
  type: GradientType
  /** Whether the stops repeat. */
  repeating: boolean
  /** The direction of a linear gradient, or the start of a conic one, in degrees. */
  angle?: number
  /** The side or corner that a linear gradient runs to, such as `top right`, in place of an angle. */
  to?: string
  /** The shape and size of a radial gradient, as written. */
  size?: string
  /** The center of a radial or conic gradient, as written after `at`. */
  center?: string
  /** The space that colors are mixed in. */
  space?: ColorSpace
  /** Which way round the hue goes, for a space that has one. */
  hue?: HueMethod
  /** In the order of the CSS. */
  stops: GradientStop[]
}

export const MAX_STOPS = 256

/** Removing stops ends here. */
export const MIN_STOPS = 2

export const POLAR_SPACES: ColorSpace[] = ['oklch', 'lch', 'hsl', 'hwb']
export const SPACES: ColorSpace[] = [
  'srgb',
  'srgb-linear',
  'oklab',
  'lab',
  ...POLAR_SPACES,
  'display-p3',
  'display-p3-linear',
  'a98-rgb',
  'prophoto-rgb',
  'rec2020',
  'xyz',
  'xyz-d50',
  'xyz-d65',
]
export const HUE_METHODS: HueMethod[] = ['shorter', 'longer', 'increasing', 'decreasing']
