import { mix, readColor, toStoredText, toTint, serialize, type WrittenTint } from '../../color'
import { clamp } from '../../primitives'
import type { Gradient, GradientStop } from './types'

/**
 * Where each stop lies, in percent, by the rules of CSS. A length cannot be known without the box
 * that is painted, so it counts as no position.
 */
export function offsetsOf(stops: readonly GradientStop[]): number[] {
  // Browsers count a hint like a stop: it pushes later ones along, and bounds those without a position.
  const marks = stops.flatMap(({ position, hint }, i) => {
    const implied = i ? (stops[i + 1] ? undefined : 100) : 0
    const stop = { isStop: true, given: typeof position === 'number' ? position : implied }
    return typeof hint === 'number' ? [stop, { isStop: false, given: hint }] : stop
  })
  let highest = -Infinity
  const known = marks.map(({ given }) =>
    given === undefined ? given : (highest = Math.max(highest, given)),
  )
  let before = 0
  const offsets = known.map((offset, i) => {
    if (offset !== undefined) return ((before = i), offset)
    const after = known.findIndex((each, j) => j > i && each !== undefined)
    return known[before]! + ((known[after]! - known[before]!) * (i - before)) / (after - before)
  })
  return offsets.filter((_, i) => marks[i].isStop)
}

/** Hex, names, `rgb()`, `hsl()` and `hwb()`. CSS mixes in sRGB only while every stop is one of these. */
function isLegacy({ color }: GradientStop) {
  const { space, notation } = readColor(color) as WrittenTint
  return !!space.narrow && notation !== 'srgb'
}

/** The color that a gradient has at an offset, written so that adding it does not change how the rest mixes. */
export function colorAt({ stops, space, hue, repeating }: Gradient, place: number): string {
  const offsets = offsetsOf(stops)
  const span = offsets.at(-1)! - offsets[0]
  const offset =
    repeating && span ? offsets[0] + ((((place - offsets[0]) % span) + span) % span) : place
  const next = offsets.findIndex((each) => each > offset)
  if (next <= 0) return stops.at(next)!.color

  const [from, to] = [stops[next - 1], stops[next]]
  const shareOf = (at: number) =>
    clamp((at - offsets[next - 1]) / (offsets[next] - offsets[next - 1]), 0, 1)
  const middle = typeof from.hint === 'number' ? shareOf(from.hint) : 0.5
  const share = middle === 1 ? 0 : shareOf(offset) ** (Math.log(0.5) / Math.log(middle))

  const isSrgb = !space && stops.every(isLegacy)
  const tint = toTint(
    mix(from.color, to.color, share, { space: space ?? (isSrgb ? 'srgb' : 'oklab'), hue }),
  )
  return isSrgb ? serialize(tint, tint.alpha < 1 ? 'hexa' : 'hex') : toStoredText(tint)
}
