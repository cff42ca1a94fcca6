import { bisect, convertInPlace, oklch, type Coords, type Space } from '../../../../color'
import { encodingTable, pixelOf } from './pixel'

/**
 * At one hue, linear RGB is L³ times a cubic in C/L. These are that cubic's coefficients for red,
 * green and blue, found from samples so that no matrix is written out a second time.
 */
function cubicsAt(hue: number, rgb: Space): Coords[] {
  const [minus, plus, twice] = [-1, 1, 2].map((ratio) =>
    convertInPlace([1, ratio, hue], oklch, rgb.base),
  )
  return [0, 1, 2].map((i) => {
    const square = (plus[i] + minus[i]) / 2 - 1
    const odd = (plus[i] - minus[i]) / 2
    const cube = (twice[i] - 1 - 4 * square - 2 * odd) / 6
    return [odd - cube, square, cube]
  })
}

/** No gamut here reaches a higher C/L. */
const MAX_RATIO = 1
const SCAN_STEPS = 50

/**
 * Gives the highest chroma that a gamut holds at each lightness of a hue. `slack` lets channels go
 * that far below zero.
 */
export function gamutEdge(hue: number, gamut: Space, slack = 0): (lightness: number) => number {
  const [red, green, blue] = cubicsAt(hue, gamut)
  const at = (cubic: Coords, x: number) => 1 + x * (cubic[0] + x * (cubic[1] + x * cubic[2]))
  const lowest = (x: number) => Math.min(at(red, x), at(green, x), at(blue, x))
  const highest = (x: number) => Math.max(at(red, x), at(green, x), at(blue, x))

  // Where a channel reaches zero is the same ratio at every lightness.
  let step = 0
  while (step < SCAN_STEPS && lowest((++step / SCAN_STEPS) * MAX_RATIO) >= -slack);
  const floor = bisect(0, (step / SCAN_STEPS) * MAX_RATIO, (x) => lowest(x) >= -slack)

  return (lightness) => {
    const ceiling = 1 / lightness ** 3
    return (
      lightness *
      (highest(floor) <= ceiling ? floor : bisect(0, floor, (x) => highest(x) <= ceiling))
    )
  }
}

/** Near blue, sRGB has a sliver that lies just outside it. This much slack paints across that. */
const BLUE_SLACK = 0.012
/** Paint runs this many pixels past the edge, so that a thumb on the edge is on paint. */
const BLEED = 2

export interface OklchPlane {
  hue: number
  maxChroma: number
  /** Pixels beyond it stay transparent. */
  gamut: Space
  /** The space of the image. */
  output: Space
}

/** Paints chroma on x and lightness on y, row by row, as far as each row's gamut edge. */
export function paintOklch(
  { data, width, height }: ImageData,
  { hue, maxChroma, gamut, output }: OklchPlane,
): void {
  const pixels = new Uint32Array(data.buffer).fill(0)
  const table = encodingTable()
  const edgeAt = gamutEdge(hue, gamut, BLUE_SLACK)
  const [[r1, r2, r3], [g1, g2, g3], [b1, b2, b3]] = cubicsAt(hue, output)

  for (let row = 0; row < height; row++) {
    const lightness = 1 - (row + 0.5) / height
    const gray = lightness ** 3
    const edge = edgeAt(lightness)
    const end = Math.min(Math.ceil((edge / maxChroma) * width) + BLEED, width)
    const ratioPerPixel = maxChroma / width / lightness
    const lastRatio = edge / lightness
    for (let column = 0, index = row * width; column < end; column++) {
      const x = Math.min((column + 0.5) * ratioPerPixel, lastRatio)
      pixels[index++] = pixelOf(
        table,
        gray * (1 + x * (r1 + x * (r2 + x * r3))),
        gray * (1 + x * (g1 + x * (g2 + x * g3))),
        gray * (1 + x * (b1 + x * (b2 + x * b3))),
      )
    }
  }
}
