import type { None } from '../../primitives'

// Every part has an `Emits` type, so that a wrapper can name it. These parts speak through the root.

/** `ColorPickerCanvas` has no events of its own. */
export type ColorPickerCanvasEmits = None

/** `ColorPickerClear` has no events of its own. */
export type ColorPickerClearEmits = None

/** `ColorPickerGamutWarning` has no events of its own. */
export type ColorPickerGamutWarningEmits = None

/** `ColorPickerInputChannel` has no events of its own. */
export type ColorPickerInputChannelEmits = None

/** `ColorPickerInputHSB` has no events of its own. */
export type ColorPickerInputHSBEmits = None

/** `ColorPickerInputHSL` has no events of its own. */
export type ColorPickerInputHSLEmits = None

/** `ColorPickerInputOKLCH` has no events of its own. */
export type ColorPickerInputOKLCHEmits = None

/** `ColorPickerInputRGB` has no events of its own. */
export type ColorPickerInputRGBEmits = None

/** `ColorPickerInputText` has no events of its own. */
export type ColorPickerInputTextEmits = None

/** `ColorPickerModeSelect` has no events of its own. */
export type ColorPickerModeSelectEmits = None

/** `ColorPickerPanel` has no events of its own. */
export type ColorPickerPanelEmits = None

/** `ColorPickerPreview` has no events of its own. */
export type ColorPickerPreviewEmits = None

/** `ColorPickerSlider` has no events of its own. */
export type ColorPickerSliderEmits = None

/** `ColorPickerSliderAlpha` has no events of its own. */
export type ColorPickerSliderAlphaEmits = None

/** `ColorPickerSliderBlue` has no events of its own. */
export type ColorPickerSliderBlueEmits = None

/** `ColorPickerSliderBrightness` has no events of its own. */
export type ColorPickerSliderBrightnessEmits = None

/** `ColorPickerSliderGreen` has no events of its own. */
export type ColorPickerSliderGreenEmits = None

/** `ColorPickerSliderHue` has no events of its own. */
export type ColorPickerSliderHueEmits = None

/** `ColorPickerSliderLightness` has no events of its own. */
export type ColorPickerSliderLightnessEmits = None

/** `ColorPickerSliderRed` has no events of its own. */
export type ColorPickerSliderRedEmits = None

/** `ColorPickerSliderSaturation` has no events of its own. */
export type ColorPickerSliderSaturationEmits = None

/** `ColorPickerWheel` has no events of its own. */
export type ColorPickerWheelEmits = None

/** `ColorPickerContrast` has no events of its own. */
export type ColorPickerContrastEmits = None

/** `ColorPickerContrastLine` has no events of its own. */
export type ColorPickerContrastLineEmits = None
