import { MAX_KELVIN, MIN_KELVIN, blackBody, nearestTemperature } from '../../color'
import { RGB_NOISE, clamp, convert, hsv, srgb, type Coords, type Tint } from '../../color'
import type { ColorState } from '../model/state/color-state'
import type { Picker } from '../root/context'
import { alphaOfPick } from '../root/entry'
import type { Channel, Limited } from './channel'
import { gamutOf } from './gamut'

/**
 * The temperature that coordinates were made from. They alone cannot tell it when they are black,
 * or were cut off by the gamut. An edit of the opacity and a cancel both keep the same array.
 */
const madeFrom = /* @__PURE__ */ new WeakMap<Coords, number>()

/** Rounding a bright color to hex moves it off the curve by less than this. */
const ON_CURVE = 0.001

/** HSB's brightness, from 0 to 1. A wide color is not mapped first, so a drag does not dim it bit by bit. */
const brightnessOf = (tint: Tint) => clamp(Math.max(...convert(tint, srgb)), 0, 1)

function readKelvin(state: ColorState): number {
  const tint = state.tint.value
  const known = madeFrom.get(tint.coords)
  if (known) return known
  if (brightnessOf(tint) > RGB_NOISE) return Math.round(nearestTemperature(tint).kelvin)
  // Black has no temperature, but it remembers a hue and a saturation.
  const [hue, saturation] = state.coordsIn(hsv)
  return Math.round(
    nearestTemperature({ ...tint, space: hsv, coords: [hue, saturation, 100] }).kelvin,
  )
}

/** In HSB, so that black keeps the hue and saturation that it has when lit. */
function hsvOf(kelvin: number, brightness: number): Coords {
  const [hue, saturation] = convert(blackBody(kelvin, brightness > RGB_NOISE ? brightness : 1), hsv)
  return [hue, saturation, brightness * 100]
}

function writeKelvin(picker: Picker, kelvin: number) {
  const brightness = brightnessOf(picker.state.tint.value)
  const wide = blackBody(kelvin, brightness, gamutOf(picker))
  const needsWide = Math.min(...convert(wide, srgb)) < -RGB_NOISE
  const { space, coords } = needsWide ? wide : { space: hsv, coords: hsvOf(kelvin, brightness) }
  madeFrom.set(coords, kelvin)
  picker.set({ space, coords, alpha: alphaOfPick(picker) }, {})
}

/** Whether the color was set as a temperature, or came from outside as one. A pick in HSB is neither. */
function isTemperature({ tint: { value: tint } }: ColorState): boolean {
  if (madeFrom.has(tint.coords)) return true
  return (
    tint.space !== hsv && brightnessOf(tint) > 0 && nearestTemperature(tint).distance < ON_CURVE
  )
}

/**
 * HSB's brightness scales gamma-encoded values, which makes a warm white cooler as it dims. So a
 * temperature is dimmed along the curve, at the cost of a small change in its saturation.
 */
export function keepTemperature({ state }: Picker, next: Tint, edited: { id: string }[]): Limited {
  const isDimming = edited.length === 1 && edited[0].id === 'hsv.v'
  if (!isDimming || !isTemperature(state)) return next
  const kelvin = readKelvin(state)
  const coords = hsvOf(kelvin, next.coords[2] / 100)
  madeFrom.set(coords, kelvin)
  return { coords }
}

export const KELVIN: Channel = {
  id: 'kelvin',
  name: 'temperature',
  short: 'K',
  unit: 'K',
  min: MIN_KELVIN,
  max: MAX_KELVIN,
  step: 100,
  decimals: 0,
  // The warm end changes fast, and is a small part of the track.
  segments: 44,
  space: hsv,
  index: 0,
  scale: 1,
  // The track is the same for every color: like a hue's, it stays at full brightness.
  trackCoords: () => [0, 0, 100],
  derived: { read: readKelvin, write: writeKelvin, tintAt: (kelvin) => blackBody(kelvin, 1) },
}
