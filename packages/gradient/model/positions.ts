import { offsetsOf } from './offsets'
import { isPast, plus, positionFrom, sumOf, type Sum } from './sums'
import type { GradientStop, StopPosition } from './types'

export const hasLengths = (stops: GradientStop[]): boolean =>
  stops.some(({ position, hint }) => typeof position === 'string' || typeof hint === 'string')

/**
 * CSS moves a stop or a hint up to any earlier one that lies past it, as in `red 10px, blue 0`.
 * This writes that out, wherever it holds for every box. Both ends get a position.
 */
export function inOrder<Stop extends GradientStop>(stops: Stop[]): Stop[] {
  /** With mixed units, any of several may be the furthest. */
  let furthest: { position: StopPosition; sum: Sum }[] = []
  function raise(position?: StopPosition) {
    if (position === undefined) return undefined
    const sum = sumOf(position)
    const ahead = furthest.find((each) => isPast(each.sum, sum))
    if (ahead) return ahead.position
    furthest = [{ position, sum }, ...furthest.filter((each) => !isPast(sum, each.sum))]
    return position
  }
  return stops.map((stop, i) => ({
    ...stop,
    position: raise(stop.position ?? (i ? (stops[i + 1] ? undefined : 100) : 0)),
    hint: raise(stop.hint),
  }))
}

/** Gives each stop the percentage that it is at, so that moving one stop moves no other. */
export function pinned<Stop extends GradientStop>(stops: Stop[]): Stop[] {
  const offsets = offsetsOf(stops)
  const isKnown = !hasLengths(stops)
  // Beside a length, the true place of a stop without a position is not known.
  const percentOr = (written?: StopPosition, actual?: StopPosition) =>
    written !== undefined && typeof actual === 'number' ? actual : written
  return inOrder(stops).map((stop, i) => ({
    ...stop,
    position: isKnown ? offsets[i] : percentOr(stops[i].position, stop.position),
    hint: percentOr(stops[i].hint, stop.hint),
  }))
}

/**
 * The position for a new stop that is shown at `offset`, and goes in before `index`. Where the next
 * position is a length, so is this one: a percentage could lie past it, and push it along.
 */
export function positionFor(stops: GradientStop[], index: number, offset: number): StopPosition {
  const offsets = offsetsOf(stops)
  const placed = inOrder(stops).flatMap(({ position }, i) =>
    position === undefined ? [] : { i, position, sum: sumOf(position) },
  )
  const from = placed.filter(({ i }) => i < index).at(-1)
  const to = placed.find(({ i }) => i >= index)
  if (!from || typeof to?.position !== 'string' || to.sum.has('%')) return offset
  const share = (offset - offsets[from.i]) / (offsets[to.i] - offsets[from.i])
  return positionFrom(plus(from.sum, plus(to.sum, from.sum, -1), share))
}
