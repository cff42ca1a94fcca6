import { ALPHA, HSL_CHANNELS, HSV_CHANNELS, RGB_CHANNELS } from '../../channel/narrow'
import { defineSlider } from './channel-slider'
import type { SliderProps } from './layout'

/** A slider for the hue of HSL and HSB. */
export const ColorPickerSliderHue = /* @__PURE__ */ defineSlider('Hue', HSV_CHANNELS, 0)
/** The props of `ColorPickerSliderHue`. */
export type ColorPickerSliderHueProps = SliderProps

/** A slider for opacity. It is disabled under a format without alpha. */
export const ColorPickerSliderAlpha = /* @__PURE__ */ defineSlider('Alpha', [ALPHA], 0)
/** The props of `ColorPickerSliderAlpha`. */
export type ColorPickerSliderAlphaProps = SliderProps

/** A slider for red. */
export const ColorPickerSliderRed = /* @__PURE__ */ defineSlider('Red', RGB_CHANNELS, 0)
/** The props of `ColorPickerSliderRed`. */
export type ColorPickerSliderRedProps = SliderProps

/** A slider for green. */
export const ColorPickerSliderGreen = /* @__PURE__ */ defineSlider('Green', RGB_CHANNELS, 1)
/** The props of `ColorPickerSliderGreen`. */
export type ColorPickerSliderGreenProps = SliderProps

/** A slider for blue. */
export const ColorPickerSliderBlue = /* @__PURE__ */ defineSlider('Blue', RGB_CHANNELS, 2)
/** The props of `ColorPickerSliderBlue`. */
export type ColorPickerSliderBlueProps = SliderProps

/** A slider for the saturation of HSL. */
export const ColorPickerSliderSaturation = /* @__PURE__ */ defineSlider(
  'Saturation',
  HSL_CHANNELS,
  1,
)
/** The props of `ColorPickerSliderSaturation`. */
export type ColorPickerSliderSaturationProps = SliderProps

/** A slider for the lightness of HSL. */
export const ColorPickerSliderLightness = /* @__PURE__ */ defineSlider('Lightness', HSL_CHANNELS, 2)
/** The props of `ColorPickerSliderLightness`. */
export type ColorPickerSliderLightnessProps = SliderProps

/** A slider for the brightness of HSB. */
export const ColorPickerSliderBrightness = /* @__PURE__ */ defineSlider(
  'Brightness',
  HSV_CHANNELS,
  2,
)
/** The props of `ColorPickerSliderBrightness`. */
export type ColorPickerSliderBrightnessProps = SliderProps
