import { convertInPlace, srgb, toByte, type Coords } from '../../../../color'

/** Fine enough that near black, where the curve is steepest, a step is a fifth of a byte. */
const LEVELS = 16383

let bytes: Uint8Array | undefined

/** The byte for each level of linear light. sRGB and Display P3 share the curve. */
export function encodingTable(): Uint8Array {
  const coords: Coords = [0, 0, 0]
  return (bytes ??= Uint8Array.from({ length: LEVELS + 1 }, (_, level) => {
    coords.fill(level / LEVELS)
    return toByte(convertInPlace(coords, srgb.base, srgb)[0])
  }))
}

const levelOf = (light: number) =>
  light <= 0 ? 0 : light >= 1 ? LEVELS : (light * LEVELS + 0.5) | 0

/** An opaque pixel from linear RGB, for a `Uint32Array` over image data. */
export const pixelOf = (table: Uint8Array, r: number, g: number, b: number): number =>
  0xff000000 | (table[levelOf(b)] << 16) | (table[levelOf(g)] << 8) | table[levelOf(r)]
