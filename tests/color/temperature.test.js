import { MAX_KELVIN, MIN_KELVIN, blackBody, nearestTemperature } from '#color'
import { spaceNamed, toColor, toTint } from '#color'
import { expect, test } from 'vitest'
import { anySrgb, between, forAll, oracle } from '../support/oracle.js'

/** It holds the whole curve, where Rec. 2020 just misses the warm end. */
const prophoto = spaceNamed('prophoto-rgb')

/** CIE 1960, from Color.js's CIE 1976. */
function uvOf(color) {
  const [u, v] = oracle(color).uv
  return [u, v / 1.5]
}

const fromUv = (u, v) => toTint({ space: 'xyz', coords: [3 * u, 2 * v, 4 - u - 10 * v], alpha: 1 })
const glow = (kelvin, brightness = 1) => toColor(blackBody(kelvin, brightness, prophoto))
const apart = (one, other) => Math.hypot(one[0] - other[0], one[1] - other[1])

// Robertson's isotemperature lines, from Wyszecki and Stiles, "Color Science": mireds, u, v, slope.
const ROBERTSON = [
  [90, 0.1888, 0.28997, -0.44278],
  [100, 0.19032, 0.29326, -0.47888],
  [150, 0.19962, 0.30921, -0.70471],
  [200, 0.21142, 0.32312, -1.0182],
  [250, 0.22511, 0.33439, -1.4512],
  [300, 0.2401, 0.34308, -2.0637],
  [400, 0.27218, 0.35407, -4.3633],
  [500, 0.30505, 0.35907, -11.324],
  [550, 0.32129, 0.36011, -23.325],
]

test.each(ROBERTSON)('%i mireds is on the published curve and line', (mireds, u, v, slope) => {
  expect(apart(uvOf(glow(1e6 / mireds)), [u, v])).toBeLessThan(2e-5)
  for (const off of [-0.02, 0, 0.02]) {
    const du = off / Math.hypot(1, slope)
    const { kelvin, distance } = nearestTemperature(fromUv(u + du, v + du * slope))
    expect(Math.abs(1e6 / kelvin - mireds)).toBeLessThan(0.1)
    expect(distance).toBeCloseTo(Math.abs(off), 4)
  }
})

// CIE illuminant A, and the warm end from John Walker's "Colour Rendering of Spectra".
test.each([
  [2856, 0.44758, 0.40745, 1e-4],
  [1000, 0.6528, 0.3444, 2e-4],
  [1500, 0.5857, 0.3931, 2e-4],
])('%i K has the chromaticity %f, %f at any brightness', (kelvin, x, y, tolerance) => {
  for (const brightness of [1, 0.5, 0.02])
    expect(apart(oracle(glow(kelvin, brightness)).xy, [x, y])).toBeLessThan(tolerance)
})

test('white is D65, at about 6504 K', () => {
  expect(Math.abs(nearestTemperature(toTint('white')).kelvin - 6504)).toBeLessThan(2)
})

test('a temperature reads back, and has the brightness asked for', () => {
  forAll(between(MIN_KELVIN, MAX_KELVIN), (kelvin) => {
    expect(nearestTemperature(blackBody(kelvin, 0.7, prophoto)).kelvin).toBeCloseTo(kelvin, 1)
    const { coords } = blackBody(kelvin, 0.7)
    expect(Math.max(...coords)).toBeCloseTo(0.7, 9)
    expect(Math.min(...coords)).toBeGreaterThanOrEqual(0)
  })
})

test('no temperature is nearer to a color than the one it reads as', () => {
  const curve = Array.from({ length: 221 }, (_, i) => uvOf(glow(MIN_KELVIN + i * 50)))
  forAll(anySrgb, (color) => {
    if (Math.max(...color.coords) < 0.001) return
    const uv = uvOf(color)
    const found = apart(uv, uvOf(glow(nearestTemperature(toTint(color)).kelvin)))
    expect(found).toBeLessThan(Math.min(...curve.map((point) => apart(uv, point))) + 1e-5)
  })
})
