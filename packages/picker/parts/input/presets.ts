import { HSL_CHANNELS, HSV_CHANNELS, RGB_CHANNELS } from '../../channel/narrow'
import { OKLCH_CHANNELS, widened } from '../../channel/perceptual'
import { defineFields } from './fields'
import type { ColorInputProps } from './layout'

/** Fields for red, green and blue, from 0 to 255. */
export const ColorPickerInputRGB = /* @__PURE__ */ defineFields('RGB', RGB_CHANNELS)
/** The props of `ColorPickerInputRGB`. */
export type ColorPickerInputRGBProps = ColorInputProps

/** Fields for hue (0–360), saturation and lightness (0–100). */
export const ColorPickerInputHSL = /* @__PURE__ */ defineFields('HSL', HSL_CHANNELS)
/** The props of `ColorPickerInputHSL`. */
export type ColorPickerInputHSLProps = ColorInputProps

/** Fields for hue (0–360), saturation and brightness (0–100). */
export const ColorPickerInputHSB = /* @__PURE__ */ defineFields('HSB', HSV_CHANNELS)
/** The props of `ColorPickerInputHSB`. */
export type ColorPickerInputHSBProps = ColorInputProps

/** Fields for lightness (0–100), chroma (0–0.4) and hue (0–360). */
export const ColorPickerInputOKLCH = /* @__PURE__ */ defineFields('OKLCH', OKLCH_CHANNELS, widened)
/** The props of `ColorPickerInputOKLCH`. */
export type ColorPickerInputOKLCHProps = ColorInputProps
