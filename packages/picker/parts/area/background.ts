import { convert, hsl, hsv, round, srgb, type Space } from '../../../color'
import type { Pair, Shape } from './shapes'
import type { Slice } from './slice'

export const percent = (fraction: number): string => `${round(fraction * 100, 4)}%`

/** The color of one channel's layer, at a fraction of its range. */
type Layer = (fraction: number) => string

const hueLayer: Layer = (hue) => `hsl(${round(hue * 360, 3)} 100% 50%)`
const veil = (level: number, opacity: number) =>
  `rgb(${level} ${level} ${level}/${round(opacity, 4)})`
const primary =
  (index: number): Layer =>
  (level) =>
    `rgb(${[0, 1, 2].map((i) => (i === index ? round(level * 255, 2) : 0)).join(' ')})`

/** In these spaces a color is three layers, one a channel, from the bottom up. */
function layersOf(space: Space): Layer[] | undefined {
  if (space === srgb) return [0, 1, 2].map(primary)
  if (space === hsv) return [hueLayer, (s) => veil(255, 1 - s), (v) => veil(0, 1 - v)]
  if (space === hsl)
    return [hueLayer, (s) => veil(128, 1 - s), (l) => veil(l > 0.5 ? 255 : 0, Math.abs(2 * l - 1))]
  return undefined
}

/** Layers that each hold one primary add up under this. */
const ADD_PRIMARIES = ';background-blend-mode:screen'

/** Red, green and blue each rise evenly across the triangle, so each is one straight gradient. */
function triangleBackground(corners: Pair[], hue: number): string {
  const pure = convert({ space: hsv, coords: [hue, 100, 100], alpha: 1 }, srgb)
  const gradients = pure.map((level, index) => {
    // The level is `level` at the hue's corner, 1 at white and 0 at black.
    const atCenter = (level + 1) / 3
    const [slopeX, slopeY] = [0, 1].map(
      (axis) => (8 / 3) * (level * (corners[0][axis] - 0.5) + corners[1][axis] - 0.5),
    )
    // CSS makes a gradient's line just long enough to reach the box's corners.
    const riseOverLine = Math.abs(slopeX) + Math.abs(slopeY)
    const stops = [0, 1].map(
      (end) => `${primary(index)(end)} ${percent(0.5 + (end - atCenter) / riseOverLine)}`,
    )
    return `linear-gradient(${round(Math.atan2(slopeX, -slopeY), 5)}rad,${stops})`
  })
  return `background:${gradients}${ADD_PRIMARIES}`
}

/**
 * The CSS that shows a slice exactly, if there is any. `isBent` is for the square on a disc, which
 * no gradient follows.
 */
export function exactBackground(
  { space, channels, fixed }: Slice,
  { corners, start, isMirrored }: Shape,
  isBent: boolean,
): string | undefined {
  if (corners) return space === hsv ? triangleBackground(corners, fixed) : undefined
  const layers = layersOf(space)
  if (!layers || isBent) return undefined

  const courses =
    start === undefined
      ? [`linear-gradient(${isMirrored ? 270 : 90}deg`, 'linear-gradient(0deg']
      : [`conic-gradient(from ${start}deg`, 'radial-gradient(closest-side']
  const gradients = layers.map((layer, index) => {
    const axis = channels.findIndex((channel) => channel.index === index)
    if (axis < 0) {
      const color = layer(fixed / (space === srgb ? 1 : index ? 100 : 360))
      return `linear-gradient(${color},${color})`
    }
    const { segments } = channels[axis]
    return `${courses[axis]},${Array.from({ length: segments + 1 }, (_, i) => layer(i / segments))})`
  })
  return `background:${gradients.reverse()}${space === srgb ? ADD_PRIMARIES : ''}`
}
