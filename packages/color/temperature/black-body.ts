import { bisect } from '../gamut/edge'
import { srgb } from '../space/rgb'
import { convert, xyz, type Coords, type Space, type Tint } from '../space/space'

export const MIN_KELVIN = 1000
export const MAX_KELVIN = 12_000

/** A chromaticity in CIE 1960, the plane in which the CIE defines the nearest temperature. */
type Uv = [u: number, v: number]

// Ratios of polynomials in 1000 / T, highest power first. They are fitted to Planck's law under the
// CIE 1931 2° observer, and are within 2e-6 of it over the range above.
const U_ABOVE = [-2.1492, 8.900746, 2.917511, 1.116366, 0.179528]
const U_BELOW = [-0.768983, 3.478235, 15.012602, 5.752888, 1]
const V_ABOVE = [17.949493, 2.142348, 7.153046, 0.622124, 0.264224]
const V_BELOW = [55.885425, 0.407031, 20.433076, 1.601287, 1]

function uvOfKelvin(kelvin: number): Uv {
  const at = (factors: number[]) => factors.reduce((sum, factor) => (sum * 1000) / kelvin + factor)
  return [at(U_ABOVE) / at(U_BELOW), at(V_ABOVE) / at(V_BELOW)]
}

function uvOf(tint: Tint): Uv {
  const [x, y, z] = convert(tint, xyz)
  const sum = x + 15 * y + 3 * z
  return [(4 * x) / sum, (6 * y) / sum]
}

/**
 * The color of a black body, scaled so that its highest sRGB channel is `brightness` (0–1). Below
 * about 1,900 K, sRGB would need negative blue. What `gamut` cannot hold of that is cut off.
 */
export function blackBody(kelvin: number, brightness: number, gamut: Space = srgb): Tint {
  const [u, v] = uvOfKelvin(kelvin)
  const light: Tint = { space: xyz, coords: [3 * u, 2 * v, 4 - u - 10 * v], alpha: 1 }
  const [peak] = convert({ space: srgb, coords: [brightness, 0, 0], alpha: 1 }, srgb.base)
  const scale = peak / Math.max(...convert(light, srgb.base))
  const coords = convert(light, gamut.base).map((value) => Math.max(value * scale, 0)) as Coords
  return { space: gamut, coords: convert({ ...light, space: gamut.base, coords }, gamut), alpha: 1 }
}

const SAMPLES = 24

/** The temperature in range that is nearest to a color, and how far off the curve that lies. Not for black. */
export function nearestTemperature(tint: Tint): { kelvin: number; distance: number } {
  const [u, v] = uvOf(tint)
  function distanceAt(kelvin: number) {
    const [curveU, curveV] = uvOfKelvin(kelvin)
    return Math.hypot(u - curveU, v - curveV)
  }

  // Far from the curve, two stretches of it can be near. So samples choose the stretch first.
  const samples = Array.from(
    { length: SAMPLES + 1 },
    (_, i) => MIN_KELVIN * (MAX_KELVIN / MIN_KELVIN) ** (i / SAMPLES),
  )
  const distances = samples.map(distanceAt)
  const best = distances.indexOf(Math.min(...distances))
  const kelvin = bisect(
    samples[best - 1] ?? MIN_KELVIN,
    samples[best + 1] ?? MAX_KELVIN,
    (at) => distanceAt(at + 0.01) < distanceAt(at - 0.01),
  )
  return { kelvin, distance: distanceAt(kelvin) }
}
