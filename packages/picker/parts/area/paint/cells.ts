// Converting every pixel is slow. So the image is cut into cells, only their corners are converted,
// and the pixels between are blended. A cell whose middle shows that to be wrong is cut in four.
import { convertInPlace, type Coords, type Space } from '../../../../color'
import { encodingTable, pixelOf } from '../../canvas/paint/pixel'
import type { Pair, Shape } from '../shapes'
import { GAMUT_NOISE, coordsAt, type Slice } from '../slice'

/** The first cells are the largest power of two that gives at least this many across. */
const CELLS = 32
const WHOLE_ROW: Pair = [0, 1]

/** An exact color, as linear light. */
interface Sample {
  /** In the space of the image. Most samples are out of reach, and never need it. */
  shown: Coords | undefined
  /** In the space of the gamut. */
  held: Coords
  /** A bit for each face of the gamut's cube that the color lies beyond. */
  beyond: number
}

type Corners = [topLeft: Sample, topRight: Sample, bottomLeft: Sample, bottomRight: Sample]

const facesBeyond = (light: number) => (light < -GAMUT_NOISE ? 1 : light > 1 + GAMUT_NOISE ? 2 : 0)

const mix = (from: number, to: number, share: number) => from + (to - from) * share

/** Whether blending the corners gives the middle, to about one level of a byte. */
function isFlat([a, b, c, d]: Coords[], shown: Coords): boolean {
  for (let i = 0; i < 3; i++) {
    const blended = (a[i] + b[i] + c[i] + d[i]) / 4
    // A level is worth more light, the brighter it is.
    const level = Math.max(Math.sqrt(Math.abs(shown[i])) / 160, 1 / 3300)
    if (Math.abs(blended - shown[i]) > level) return false
  }
  return true
}

/** Where a row of a cell enters the gamut and leaves it, as fractions of the cell's width. */
function heldSpan([a, b, c, d]: Corners, down: number): Pair {
  let enters = 0
  let leaves = 1
  for (let i = 0; i < 3; i++) {
    const start = mix(a.held[i], c.held[i], down)
    const rise = mix(b.held[i], d.held[i], down) - start
    const atZero = (-GAMUT_NOISE - start) / rise
    const atOne = (1 + GAMUT_NOISE - start) / rise
    enters = Math.max(enters, Math.min(atZero, atOne))
    leaves = Math.min(leaves, Math.max(atZero, atOne))
  }
  return [enters, leaves]
}

/** Blends the corners over a cell. Its corners are the centers of pixels. */
function fillCell(
  pixels: Uint32Array,
  width: number,
  left: number,
  top: number,
  size: number,
  corners: Corners,
  [a, b, c, d]: Coords[],
) {
  const table = encodingTable()
  const isOnEdge = corners.some(({ beyond }) => beyond)
  const columns = Math.min(size, width - left)
  const rows = Math.min(size, pixels.length / width - top)
  for (let row = 0; row < rows; row++) {
    const down = row / size
    const red = mix(a[0], c[0], down)
    const green = mix(a[1], c[1], down)
    const blue = mix(a[2], c[2], down)
    const redStep = (mix(b[0], d[0], down) - red) / size
    const greenStep = (mix(b[1], d[1], down) - green) / size
    const blueStep = (mix(b[2], d[2], down) - blue) / size
    const start = (top + row) * width + left
    const span = isOnEdge ? heldSpan(corners, down) : WHOLE_ROW
    const first = Math.min(Math.ceil(span[0] * size), columns) | 0
    const end = Math.min(Math.max(span[1] * size + 1, 0), columns) | 0
    for (let column = first; column < end; column++) {
      pixels[start + column] = pixelOf(
        table,
        red + column * redStep,
        green + column * greenStep,
        blue + column * blueStep,
      )
    }
  }
}

/** Paints a slice of any space in any shape. What is out of reach stays transparent. */
export function paintSlice(
  { data, width, height }: ImageData,
  output: Space,
  slice: Slice,
  shape: Shape,
): void {
  const pixels = new Uint32Array(data.buffer).fill(0)
  const { space, gamut } = slice
  const linear = (gamut ?? output).base

  function sample(x: number, y: number): Sample {
    const fractions = shape.locate((x + 0.5) / width, (y + 0.5) / height)
    const held = convertInPlace(coordsAt(slice, fractions), space, linear)
    return {
      held,
      shown: undefined,
      beyond: gamut
        ? facesBeyond(held[0]) | (facesBeyond(held[1]) << 2) | (facesBeyond(held[2]) << 4)
        : 0,
    }
  }

  const shownOf = (each: Sample) =>
    (each.shown ??= convertInPlace([...each.held], linear, output.base))

  function paintCell(x: number, y: number, size: number, corners: Corners): void {
    const [a, b, c, d] = corners
    if (x >= width || y >= height || a.beyond & b.beyond & c.beyond & d.beyond) return
    const colors = corners.map(shownOf)
    if (size === 1) return fillCell(pixels, width, x, y, size, corners, colors)
    const half = size / 2
    const middle = sample(x + half, y + half)
    // Past the image, the shape gives the colors of its edge, and a blend toward those is wrong.
    const isWhole = x + size <= width && y + size <= height
    if (isWhole && isFlat(colors, shownOf(middle)))
      return fillCell(pixels, width, x, y, size, corners, colors)

    const top = sample(x + half, y)
    const left = sample(x, y + half)
    const right = sample(x + size, y + half)
    const bottom = sample(x + half, y + size)
    paintCell(x, y, half, [a, top, left, middle])
    paintCell(x + half, y, half, [top, b, middle, right])
    paintCell(x, y + half, half, [left, middle, c, bottom])
    paintCell(x + half, y + half, half, [middle, right, bottom, d])
  }

  const size = 2 ** Math.max(Math.floor(Math.log2(Math.min(width, height) / CELLS)), 0)
  const sampleRow = (y: number) =>
    Array.from({ length: Math.ceil(width / size) + 1 }, (_, i) => sample(i * size, y))
  let above = sampleRow(0)
  for (let y = 0; y < height; y += size) {
    const below = sampleRow(y + size)
    for (let i = 0; i * size < width; i++)
      paintCell(i * size, y, size, [above[i], above[i + 1], below[i], below[i + 1]])
    above = below
  }
}
