import type { GradientStop } from './types'

export type Identified = GradientStop & { id: number }

/**
 * The stops on both sides of an edit that drops something, such as a hint or a length. The edit
 * that takes it back starts from here, and so loses nothing.
 */
export interface Step {
  /** The stop that it was about. */
  id?: number
  from: Identified[]
  to: Identified[]
}

const placesOf = (stops: Identified[]) =>
  `${stops.map(({ id, position, hint }) => [id, position, hint])}`

/** The stops as they lay before a step, in their present colors. Nothing if any has moved since. */
export function stopsBefore(
  step: Step | undefined,
  stops: Identified[],
  id?: number,
): Identified[] | undefined {
  if (!step || step.id !== id || placesOf(step.to) !== placesOf(stops)) return undefined
  const byId = new Map(stops.map((stop) => [stop.id, stop]))
  return step.from.map(({ id, position, hint }) => ({ ...byId.get(id)!, position, hint }))
}
