import { convertInPlace, type Coords, type Space } from '../../../../color'
import { encodingTable, pixelOf } from './pixel'

/** Exact colors per row, with straight lines between. One falls on OKHSL's bend at 80%. */
const SEGMENTS = 40
/** The planes are smooth, so more rows than this would show no more. */
export const MAX_OKHS_ROWS = 256

/** Paints OKHSL or OKHSV: saturation on x, lightness or value on y. */
export function paintOkhs(
  { data, width, height }: ImageData,
  space: Space,
  hue: number,
  output: Space,
): void {
  const pixels = new Uint32Array(data.buffer)
  const table = encodingTable()
  const samples = Array.from({ length: SEGMENTS + 1 }, (): Coords => [0, 0, 0])

  for (let row = 0; row < height; row++) {
    samples.forEach((sample, i) => {
      sample[0] = hue
      sample[1] = i / SEGMENTS
      sample[2] = 1 - (row + 0.5) / height
      convertInPlace(sample, space, output.base)
    })
    for (let column = 0; column < width; column++) {
      const place = ((column + 0.5) / width) * SEGMENTS
      const from = samples[place | 0]
      const to = samples[(place | 0) + 1]
      const share = place % 1
      pixels[row * width + column] = pixelOf(
        table,
        from[0] + (to[0] - from[0]) * share,
        from[1] + (to[1] - from[1]) * share,
        from[2] + (to[2] - from[2]) * share,
      )
    }
  }
}
