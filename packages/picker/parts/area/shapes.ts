import { clamp } from '../../../primitives'

export type Pair = [number, number]

/** Maps between a place in the area's box (0–1, y down) and a fraction of each channel's range. */
export interface Shape {
  /** A place outside counts as the nearest one on the edge. */
  locate(x: number, y: number): Pair
  place(across: number, up: number): Pair
  /** The first channel grows to the left. */
  isMirrored?: boolean
  /** Where the first channel is an angle: the degrees at which it starts. */
  start?: number
  /** Of a triangle: the places of the pure hue, white and black. */
  corners?: Pair[]
}

const DEGREE = Math.PI / 180

/** The place at an angle clockwise from the top. A radius of 1 touches the box. */
const polarPlace = (degrees: number, radius = 1): Pair => [
  0.5 + (Math.sin(degrees * DEGREE) * radius) / 2,
  0.5 - (Math.cos(degrees * DEGREE) * radius) / 2,
]

export const between = ([x, y]: Pair, [toX, toY]: Pair, share: number): Pair => [
  x + (toX - x) * share,
  y + (toY - y) * share,
]

export const distance = ([x, y]: Pair, [toX, toY]: Pair): number => Math.hypot(toX - x, toY - y)

export const nearestTo = (target: Pair, places: Pair[]): Pair =>
  places.reduce((best, each) => (distance(each, target) < distance(best, target) ? each : best))

export const RECT: Shape = {
  locate: (x, y) => [clamp(x, 0, 1), clamp(1 - y, 0, 1)],
  place: (across, up) => [across, 1 - up],
}

/** An angle and a radius. */
export const polarDisc = (start: number): Shape => ({
  start,
  locate(x, y) {
    const turns = (Math.atan2(x - 0.5, 0.5 - y) / DEGREE - start) / 360
    return [turns - Math.floor(turns), Math.min(2 * Math.hypot(x - 0.5, y - 0.5), 1)]
  },
  place: (across, up) => polarPlace(start + across * 360, up),
})

const root = (value: number) => Math.sqrt(Math.max(value, 0))

/** One coordinate of the square, from that of the disc and the other one. All are from -1 to 1. */
function unbend(own: number, other: number) {
  const base = 2 + own * own - other * other
  return (root(base + 2 * Math.SQRT2 * own) - root(base - 2 * Math.SQRT2 * own)) / 2
}

const bend = (own: number, other: number) => own * root(1 - (other * other) / 2)

/** The square on a disc by the elliptical grid mapping, which leaves no crease along the diagonals. */
export const SQUARE_DISC: Shape = {
  locate(x, y) {
    const radius = Math.max(Math.hypot(x - 0.5, y - 0.5), 0.5)
    const right = (x - 0.5) / radius
    const top = (0.5 - y) / radius
    return [(1 + unbend(right, top)) / 2, (1 + unbend(top, right)) / 2]
  },
  place(across, up) {
    const [right, top] = [2 * across - 1, 2 * up - 1]
    return [(1 + bend(right, top)) / 2, (1 - bend(top, right)) / 2]
  },
}

function nearestOnLine([x, y]: Pair, from: Pair, to: Pair): Pair {
  const along = (x - from[0]) * (to[0] - from[0]) + (y - from[1]) * (to[1] - from[1])
  return between(from, to, clamp(along / distance(from, to) ** 2, 0, 1))
}

/** Saturation by brightness. The corner of the pure hue is at `degrees`. */
export function triangle(degrees: number): Shape {
  const corners = [0, -120, 120].map((turn) => polarPlace(degrees + turn))
  const [hue, white, black] = corners
  /** How much of each corner is in a place: 1 at that corner, and 0 on the side across from it. */
  const sharesAt = ([x, y]: Pair) =>
    corners.map((to) => (1 + 8 * ((x - 0.5) * (to[0] - 0.5) + (y - 0.5) * (to[1] - 0.5))) / 3)
  const nearestOnEdge = (place: Pair) =>
    nearestTo(
      place,
      corners.map((corner, i) => nearestOnLine(place, corner, corners[(i + 1) % 3])),
    )

  return {
    corners,
    locate(...place) {
      const isInside = sharesAt(place).every((share) => share >= 0)
      const [ofHue, ofWhite] = sharesAt(isInside ? place : nearestOnEdge(place))
      const brightness = clamp(ofHue + ofWhite, 0, 1)
      return [brightness > 1e-9 ? clamp(ofHue / brightness, 0, 1) : 0, brightness]
    },
    place: (across, up) => between(black, between(white, hue, across), up),
  }
}

const mirror = ([x, y]: Pair): Pair => [1 - x, y]

/** The shape for a right-to-left page. */
export const mirrored = ({ locate, place, corners }: Shape): Shape => ({
  isMirrored: true,
  corners: corners?.map(mirror),
  locate: (x, y) => locate(1 - x, y),
  place: (across, up) => mirror(place(across, up)),
})
