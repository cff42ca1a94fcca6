import type * as controls from '../controls'
import type * as gradient from '../gradient'
import type * as picker from '../picker'
import type * as primitives from '../primitives'

type Named<Module, Start extends string> = Record<
  Extract<keyof Module, `${Start}${string}`>,
  string
>

// Build tools need the names without loading Vue. The types fail when a name is missing here.

/** The entry point of each component. */
export const COMPONENTS: Named<
  typeof picker & typeof gradient & typeof controls & typeof primitives,
  'Color' | 'Controls' | 'Gradient' | 'Wedge'
> = {
  ColorPicker: 'tintkit',
  ColorPickerCanvas: 'tintkit',
  ColorPickerClear: 'tintkit',
  ColorPickerContrast: 'tintkit',
  ColorPickerContrastLine: 'tintkit',
  ColorPickerCopy: 'tintkit',
  ColorPickerEyeDropper: 'tintkit',
  ColorPickerFormatSelect: 'tintkit',
  ColorPickerGamutWarning: 'tintkit',
  ColorPickerHarmony: 'tintkit',
  ColorPickerInputChannel: 'tintkit',
  ColorPickerInputHSB: 'tintkit',
  ColorPickerInputHSL: 'tintkit',
  ColorPickerInputHex: 'tintkit',
  ColorPickerInputOKLCH: 'tintkit',
  ColorPickerInputRGB: 'tintkit',
  ColorPickerInputText: 'tintkit',
  ColorPickerModeSelect: 'tintkit',
  ColorPickerPanel: 'tintkit',
  ColorPickerPaste: 'tintkit',
  ColorPickerPopover: 'tintkit',
  ColorPickerPreview: 'tintkit',
  ColorPickerRecent: 'tintkit',
  ColorPickerRoot: 'tintkit',
  ColorPickerSlider: 'tintkit',
  ColorPickerSliderAlpha: 'tintkit',
  ColorPickerSliderBlue: 'tintkit',
  ColorPickerSliderBrightness: 'tintkit',
  ColorPickerSliderGamma: 'tintkit',
  ColorPickerSliderGreen: 'tintkit',
  ColorPickerSliderHue: 'tintkit',
  ColorPickerSliderLightness: 'tintkit',
  ColorPickerSliderRed: 'tintkit',
  ColorPickerSliderSaturation: 'tintkit',
  ColorPickerSwatch: 'tintkit',
  ColorPickerSwatchGroup: 'tintkit',
  ColorPickerWheel: 'tintkit',
  ColorScale: 'tintkit',
  ControlsField: 'tintkit/controls',
  ControlsFolder: 'tintkit/controls',
  ControlsPanel: 'tintkit/controls',
  ControlsRoot: 'tintkit/controls',
  GradientPickerAdd: 'tintkit/gradient',
  GradientPickerAngle: 'tintkit/gradient',
  GradientPickerCenter: 'tintkit/gradient',
  GradientPickerColor: 'tintkit/gradient',
  GradientPickerHue: 'tintkit/gradient',
  GradientPickerPosition: 'tintkit/gradient',
  GradientPickerPreview: 'tintkit/gradient',
  GradientPickerRemove: 'tintkit/gradient',
  GradientPickerReverse: 'tintkit/gradient',
  GradientPickerRoot: 'tintkit/gradient',
  GradientPickerSpace: 'tintkit/gradient',
  GradientPickerStops: 'tintkit/gradient',
  GradientPickerType: 'tintkit/gradient',
  WedgePicker: 'tintkit/primitives',
}

/** The entry point of each composable. */
export const COMPOSABLES: Named<typeof picker & typeof gradient & typeof controls, 'use'> = {
  useColor: 'tintkit',
  useColorPickerContext: 'tintkit',
  useColorPickerPart: 'tintkit',
  useControlContext: 'tintkit/controls',
  useControls: 'tintkit/controls',
  useControlsStore: 'tintkit/controls',
  useControlsWith: 'tintkit/controls',
  useCssControls: 'tintkit/controls',
  useGradient: 'tintkit/gradient',
  useRecentColors: 'tintkit',
}
