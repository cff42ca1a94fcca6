import { bisect, convertInPlace, type Coords } from '../../../color'
import { between, distance, nearestTo, type Pair, type Shape } from './shapes'
import { GAMUT_NOISE, coordsAt, type Slice } from './slice'

/** The search starts from a grid of this many steps each way. Even, so that gray is on it. */
const GRID = 32
const ROUNDS = 24

function turnedAbout([centerX, centerY]: Pair, [x, y]: Pair, radians: number): Pair {
  const [sin, cos] = [Math.sin(radians), Math.cos(radians)]
  return [
    centerX + (x - centerX) * cos - (y - centerY) * sin,
    centerY + (x - centerX) * sin + (y - centerY) * cos,
  ]
}

/**
 * The color of a slice that the gamut holds, and that lies nearest to `wanted` on the screen.
 * `current` is tried too, since what is in reach may be too small for the grid to meet.
 */
export function nearestInReach(
  slice: Slice,
  shape: Shape,
  wanted: Pair,
  current: Pair,
): Coords | undefined {
  const { space, gamut } = slice
  const isHeld = (fractions: Pair) =>
    !gamut ||
    convertInPlace(coordsAt(slice, fractions), space, gamut.base).every(
      (light) => light >= -GAMUT_NOISE && light <= 1 + GAMUT_NOISE,
    )
  if (isHeld(wanted)) return coordsAt(slice, wanted)

  const grid = Array.from({ length: (GRID + 1) ** 2 }, (_, i): Pair => [
    (i % (GRID + 1)) / GRID,
    Math.floor(i / (GRID + 1)) / GRID,
  ])
  const starts = [current, ...grid].filter(isHeld).map((each) => shape.place(...each))
  if (!starts.length) return undefined

  const target = shape.place(...wanted)
  const isInReach = (place: Pair) => isHeld(shape.locate(...place))
  const edgeFrom = (from: Pair) =>
    between(
      from,
      target,
      bisect(0, 1, (share) => isInReach(between(from, target, share))),
    )

  // Slides along the edge while that comes nearer. The grid alone would make the thumb jump.
  let best = edgeFrom(nearestTo(target, starts))
  for (let round = 0, turn = 0.5; round < ROUNDS; round++) {
    const beside = [turn, -turn].map((each) => turnedAbout(target, best, each)).find(isInReach)
    const next = beside && edgeFrom(beside)
    if (next && distance(next, target) < distance(best, target)) best = next
    else turn /= 2
  }
  return coordsAt(slice, shape.locate(...best))
}
