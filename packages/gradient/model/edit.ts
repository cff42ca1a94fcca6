import { offsetsOf } from './offsets'
import { hasLengths, inOrder, pinned, positionFor } from './positions'
import type { Identified } from './steps'
import { plus, positionFrom, sumOf } from './sums'
import type { GradientStop, GradientType, StopPosition } from './types'

/** Gives the stops the hints of `start`, each at the same share of the way to the next stop. */
function withHintsOf(start: Identified[], stops: Identified[]): Identified[] {
  const [before, after] = [offsetsOf(start), offsetsOf(stops)]
  return stops.map((stop, i) => {
    const was = start.findIndex(({ id }) => id === stop.id)
    const { hint, position } = start[was]
    if (hint === undefined || !stops[i + 1]) return stop
    const isSameGap =
      position === stop.position && start[was + 1].position === stops[i + 1].position
    if (typeof hint === 'string' || isSameGap) return { ...stop, hint }
    const share = (hint - before[was]) / (before[was + 1] - before[was]) || 0
    return { ...stop, hint: after[i] + (after[i + 1] - after[i]) * share }
  })
}

/** `start` is the stops before this one first moved. Hints come from there, as a gap may close on the way. */
export function moveStop(
  given: Identified[],
  index: number,
  position: number,
  start: Identified[],
): Identified[] {
  const offsets = offsetsOf(given)
  const stops = pinned(given).map((stop) => ({ ...stop, hint: undefined }))
  stops[index].position = offsets[index] = position
  const placeOf = new Map(stops.map((stop, i) => [stop, offsets[i]]))
  return withHintsOf(
    pinned(start),
    stops.sort((one, other) => placeOf.get(one)! - placeOf.get(other)!),
  )
}

export function insertStop(given: Identified[], stop: Identified, offset: number): Identified[] {
  const index = offsetsOf(given).filter((each) => each <= offset).length
  const stops = pinned(given)
  const { hint } = stops[index - 1] ?? {}
  // A hint goes to the side that it lies on. One right under the new stop is replaced by it.
  const losesHint = typeof hint === 'number' && hint >= offset
  if (losesHint) stops[index - 1].hint = undefined
  stops.splice(index, 0, {
    ...stop,
    position: positionFor(given, index, offset),
    hint: losesHint && hint > offset ? hint : undefined,
  })
  return stops
}

export function removeStop(given: Identified[], id: number): Identified[] {
  const stops = pinned(given)
  const index = stops.findIndex((stop) => stop.id === id)
  const [{ hint }] = stops.splice(index, 1)
  // Two gaps become one, which has room for one hint. Past the last stop there is no gap.
  if (index) stops[index - 1].hint = stops[index] && (stops[index - 1].hint ?? hint)
  return stops
}

/** The same stops in the other order. A repeating gradient is mirrored within one period. */
export function reverseStops<Stop extends GradientStop>(given: Stop[], repeating: boolean): Stop[] {
  const stops = inOrder(pinned(given))
  const [first, last] = repeating ? [stops[0].position!, stops.at(-1)!.position!] : [0, 100]
  const ends = plus(sumOf(first), sumOf(last))

  function mirror(position?: StopPosition) {
    if (position === undefined) return undefined
    if (position === first || position === last) return position === first ? last : first
    return positionFrom(plus(ends, sumOf(position), -1))
  }

  const reversed = stops
    .map((stop, i) => ({
      ...stop,
      position: mirror(stop.position),
      hint: mirror(stops[i - 1]?.hint),
    }))
    .reverse()

  // Beside lengths, an end that needed no position still gets none.
  if (hasLengths(given)) {
    const written = repeating ? given : [...given].reverse()
    const omit = (i: number, implied: number) => {
      if (written[i].position === undefined && reversed[i].position === implied)
        reversed[i].position = undefined
    }
    omit(0, 0)
    if (given.length > 1) omit(given.length - 1, 100)
  }
  return reversed
}

/** Lengths mean nothing round a circle, nor angles along a line. Such stops take the place they were shown at. */
export function stopsFor<Stop extends GradientStop>(
  stops: Stop[],
  from: GradientType,
  to: GradientType,
): Stop[] {
  if ((from === 'conic') === (to === 'conic')) return stops
  const offsets = offsetsOf(stops)
  return stops.map((stop, i) => ({
    ...stop,
    position: typeof stop.position === 'string' ? offsets[i] : stop.position,
    hint: typeof stop.hint === 'string' ? undefined : stop.hint,
  }))
}
