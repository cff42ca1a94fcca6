// What each component renders, for the manual. These are types only, and no entry imports them.
// `tests/browser/anatomy.test.js` compares them with the components.
//
// theme     its groups of theme slots
// elements  each `data-part`, with the other `data-*` attributes that it may have
// keys      the keys that it takes
// holds     the components that it renders, whose elements and keys it has too
import type { DataAttributes } from './attributes'
import type * as Keys from './keys'

type Data<Name extends keyof DataAttributes> = Name
type Disabled = Data<'disabled'>
type Held = Data<'disabled' | 'dragging' | 'touch'>
type Root = Data<'disabled' | 'readonly'>

interface Slider {
  theme: 'slider'
  elements: {
    slider: Held | Data<'channel' | 'orientation'>
    track: Data<'orientation'>
    thumb: Held | Data<'orientation'>
  }
  keys: Keys.SliderKeys
}

interface Input<Takes = Keys.NumberKeys> {
  theme: 'input'
  elements: {
    input: Disabled
    item: Data<'channel'>
    label: Data<'scrub'>
    field: Data<'channel'>
  }
  keys: Takes
}

interface Button<Theme, Name extends string, More = never> {
  theme: Theme
  elements: { [Part in Name]: Disabled | More }
  keys: Keys.ButtonKeys
}

interface Select<Theme, Name extends string> {
  theme: Theme
  elements: { [Part in Name]: Disabled }
}

interface Swatch {
  swatch: Data<'disabled' | 'selected' | 'invalid'>
  alpha: never
  'swatch-content': never
}

interface Popover {
  trigger: Data<'disabled' | 'state' | 'size'>
  'trigger span': Data<'empty'>
  backdrop: never
  popover: Data<'more-above' | 'more-below' | 'sheet' | 'side' | 'size' | 'tight'>
  header: never
  handle: never
  close: never
  actions: never
  cancel: never
  confirm: Disabled
}

export interface Anatomy {
  ColorPickerRoot: {
    theme: 'picker'
    elements: { root: Root | Data<'empty'> }
    keys: Keys.RootKeys
  }
  ColorPickerChannel: { elements: never }

  ColorPicker: {
    elements: { root: Data<'size'> }
    holds: 'ColorPickerRoot' | 'ColorPickerPanel'
  }
  ColorPickerPanel: {
    theme: 'panel'
    elements: { panel: never }
    holds:
      | 'ColorPickerCanvas'
      | 'ColorPickerClear'
      | 'ColorPickerCopy'
      | 'ColorPickerEyeDropper'
      | 'ColorPickerFormatSelect'
      | 'ColorPickerGamutWarning'
      | 'ColorPickerInputChannel'
      | 'ColorPickerInputText'
      | 'ColorPickerModeSelect'
      | 'ColorPickerPaste'
      | 'ColorPickerPreview'
      | 'ColorPickerRecent'
      | 'ColorPickerSlider'
      | 'ColorPickerSwatchGroup'
  }
  ColorPickerPopover: {
    theme: 'popover'
    elements: Popover
    keys: Keys.PopoverKeys
    holds: 'ColorPicker'
  }
  ColorPickerField: {
    theme: 'field'
    elements: { box: Data<'disabled' | 'plain'>; field: never; clear: Disabled }
    keys: Keys.FieldKeys
    holds: 'ColorPickerPopover'
  }

  ColorPickerCanvas: {
    theme: 'canvas'
    elements: { canvas: Held | Data<'type'>; boundary: Data<'gamut'>; thumb: Held }
    keys: Keys.SliderKeys
  }
  ColorPickerWheel: {
    theme: 'wheel'
    elements: {
      wheel: Data<'channel' | 'disabled'>
      ring: Held
      track: never
      marker: never
      thumb: Held
      content: never
    }
    keys: Keys.SliderKeys
  }
  ColorPickerArea: {
    theme: 'area'
    elements: { area: Held | Data<'shape'>; surface: never; thumb: Held }
    keys: Keys.SliderKeys
  }

  ColorPickerSlider: Slider & { elements: { gap: never } }
  ColorPickerSliderHue: Slider
  ColorPickerSliderAlpha: Slider
  ColorPickerSliderRed: Slider
  ColorPickerSliderGreen: Slider
  ColorPickerSliderBlue: Slider
  ColorPickerSliderSaturation: Slider
  ColorPickerSliderLightness: Slider
  ColorPickerSliderBrightness: Slider
  ColorPickerSliderGamma: Slider

  ColorPickerInputHex: Input
  ColorPickerInputRGB: Input
  ColorPickerInputHSL: Input
  ColorPickerInputHSB: Input
  ColorPickerInputOKLCH: Input
  ColorPickerInputCMYK: Input
  ColorPickerInputChannel: Input
  ColorPickerInputText: Input<Keys.TextKeys>
  ColorPickerModeSelect: Select<'modeSelect', 'mode-select'>
  ColorPickerFormatSelect: Select<'formatSelect', 'format-select'>

  ColorPickerSwatch: { theme: 'swatch'; elements: Swatch; keys: Keys.ButtonKeys }
  ColorPickerSwatchGroup: {
    theme: 'swatchGroup' | 'swatch'
    elements: {
      'swatch-group': Disabled
      switcher: Disabled
      list: never
      actions: never
      add: Disabled
      remove: Disabled
    } & Swatch
    keys: Keys.SwatchGroupKeys
  }
  ColorPickerSwatchImport: {
    theme: 'swatchImport'
    elements: {
      'swatch-import': Data<'dropping'>
      choose: Disabled
      report: Data<'error'>
      message: never
      problems: never
      problem: never
    }
    keys: Keys.ButtonKeys
  }
  ColorPickerRecent: {
    theme: 'recent' | 'swatch'
    elements: { recent: Disabled; list: never; 'clear-recent': Disabled } & Swatch
    keys: Keys.ListKeys
  }

  ColorPickerEyeDropper: Button<'dropper', 'dropper'>
  ColorPickerCopy: Button<'copy', 'copy', Data<'copied'>>
  ColorPickerPaste: Button<'paste', 'paste'>
  ColorPickerClear: Button<'clear', 'clear'>
  ColorPickerPreview: {
    theme: 'preview'
    elements: { preview: Disabled; before: Data<'disabled' | 'empty'>; current: Data<'empty'> }
    keys: Keys.ButtonKeys
  }
  ColorPickerGamutWarning: {
    theme: 'gamutWarning'
    elements: { 'gamut-warning': Data<'gamut'>; message: never; action: Disabled }
    keys: Keys.ButtonKeys
  }

  ColorPickerImage: {
    theme: 'image' | 'swatch'
    elements: {
      image: Data<'disabled' | 'dropping' | 'empty'>
      stage: Held | Data<'zoomed'>
      thumb: Held | Data<'idle'>
      loupe: never
      list: never
      choose: Disabled
      message: Data<'error'>
    } & Swatch
    keys: Keys.ImageKeys
  }

  ColorPickerContrast: {
    theme: 'contrast'
    elements: { contrast: never; sample: never; ratio: never; level: Data<'met'>; fix: Disabled }
    keys: Keys.ButtonKeys
  }
  ColorPickerContrastLine: { theme: 'contrastLine'; elements: { 'contrast-line': never } }
  ColorPickerHarmony: {
    theme: 'harmony' | 'swatch'
    elements: { harmony: never } & Swatch
    keys: Keys.ListKeys
  }
  ColorScale: {
    theme: 'scale'
    elements: {
      scale: Data<'compact'>
      step: Data<'disabled' | 'out-of-gamut'>
      color: never
      mark: never
      name: never
      info: never
      delta: never
    }
    keys: Keys.ListKeys
  }
  WedgePicker: {
    theme: 'wedge'
    elements: {
      'wedge-picker': Disabled
      wedge: Data<'disabled' | 'hovered' | 'selected'>
      outline: never
      label: Data<'disabled' | 'hovered' | 'selected'>
    }
    keys: Keys.WedgeKeys
  }

  FillPicker: {
    theme: 'fill' | 'fillPreview' | 'swatch'
    elements: {
      fill: Root | Data<'empty' | 'size'>
      tabs: never
      tab: Data<'disabled' | 'selected' | 'type'>
      body: Data<'type'>
      'fill-preview': never
      'fill-preview div': Held
      dial: never
      thumb: Held | Data<'channel'>
      presets: never
      swatch: Data<'disabled' | 'selected'>
    }
    keys: Keys.FillKeys
    holds:
      | 'ColorPickerEyeDropper'
      | 'GradientPickerAdd'
      | 'GradientPickerAngle'
      | 'GradientPickerCenter'
      | 'GradientPickerColor'
      | 'GradientPickerPosition'
      | 'GradientPickerRemove'
      | 'GradientPickerReverse'
      | 'GradientPickerStops'
  }
  FillPickerPopover: {
    theme: 'popover'
    elements: Popover
    keys: Keys.PopoverKeys
    holds: 'FillPicker'
  }
  GradientPickerRoot: { theme: 'gradient'; elements: { gradient: Root }; keys: Keys.RootKeys }
  GradientPickerStops: {
    theme: 'gradientStops'
    elements: {
      stops: Data<'disabled' | 'dragging'>
      track: never
      thumb: Held | Data<'removing' | 'selected' | 'stop'>
    }
    keys: Keys.StopKeys
  }
  GradientPickerColor: {
    theme: 'gradient'
    holds:
      | 'ColorPickerRoot'
      | 'ColorPickerCanvas'
      | 'ColorPickerSliderHue'
      | 'ColorPickerSliderAlpha'
      | 'ColorPickerInputText'
  }
  GradientPickerPosition: Input
  GradientPickerAngle: Input
  GradientPickerCenter: Input
  GradientPickerType: Select<'gradientSelect', 'type-select'>
  GradientPickerSpace: Select<'gradientSelect', 'space-select'>
  GradientPickerHue: Select<'gradientSelect', 'hue-select'>
  GradientPickerAdd: Button<'gradientButton', 'add'>
  GradientPickerRemove: Button<'gradientButton', 'remove'>
  GradientPickerReverse: Button<'gradientButton', 'reverse'>
  GradientPickerPreview: { theme: 'gradientPreview'; elements: { 'gradient-preview': never } }
}
