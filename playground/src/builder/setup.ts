import type { Format } from 'tintkit'
import { STYLINGS } from '../shared/options'

type Props = Record<string, string | true | string[]>

/** The parts on offer: the component, less its `ColorPicker` prefix, and its props. Saved links hold these keys. */
export const PARTS = {
  canvas: ['Canvas', {}],
  'canvas-hsl': ['Canvas', { type: 'HSL' }],
  'canvas-oklch': ['Canvas', { type: 'OKLCH' }],
  'canvas-okhsv': ['Canvas', { type: 'OKHSV' }],
  'area-lab': ['Area', { x: 'lab.a', y: 'lab.b' }],
  'area-spectrum': ['Area', { x: 'hsl.h', y: 'hsl.l' }],
  'area-disc': ['Area', { x: 'hsv.h', y: 'hsv.s', shape: 'disc' }],
  'area-triangle': ['Area', { shape: 'triangle' }],
  wheel: ['Wheel', {}],
  hue: ['SliderHue', {}],
  alpha: ['SliderAlpha', {}],
  red: ['SliderRed', {}],
  green: ['SliderGreen', {}],
  blue: ['SliderBlue', {}],
  saturation: ['SliderSaturation', {}],
  lightness: ['SliderLightness', {}],
  brightness: ['SliderBrightness', {}],
  'oklch-l': ['Slider', { channel: 'oklch.l' }],
  'oklch-c': ['Slider', { channel: 'oklch.c' }],
  'oklch-h': ['Slider', { channel: 'oklch.h' }],
  'input-hex': ['InputHex', {}],
  'input-rgb': ['InputRGB', {}],
  'input-hsl': ['InputHSL', {}],
  'input-hsb': ['InputHSB', {}],
  'input-oklch': ['InputOKLCH', {}],
  'input-text': ['InputText', {}],
  'format-select': ['FormatSelect', {}],
  preview: ['Preview', { compare: true }],
  swatches: ['SwatchGroup', { colors: ['#FB2C36', '#FF6900', '#F0B100', '#00C950', '#2B7FFF'] }],
  recent: ['Recent', {}],
  'eye-dropper': ['EyeDropper', {}],
  copy: ['Copy', {}],
  paste: ['Paste', {}],
  clear: ['Clear', {}],
  'gamut-warning': ['GamutWarning', {}],
} as const satisfies Record<string, [string, Props]>

export type PartKey = keyof typeof PARTS

export const MAX_PARTS = 40

/** The finished pickers on offer, and their entry points. Saved links hold these keys. */
export const READY_MADE = { ColorPickerField: 'tintkit', FillPicker: 'tintkit/gradient' }

export type ReadyMade = keyof typeof READY_MADE

/** The few rules that are written for `unstyled` do not lay out a finished picker. */
export const stylingsFor = (component?: ReadyMade) =>
  STYLINGS.filter((styling) => !component || styling !== 'unstyled')

/** The `--tintkit-*` lengths on offer, in pixels. */
export const LENGTHS = {
  width: { min: 200, max: 400, initial: 288 },
  'canvas-height': { min: 80, max: 320, initial: 176 },
  radius: { min: 0, max: 14, initial: 6 },
  gap: { min: 0, max: 20, initial: 8 },
  'thumb-size': { min: 12, max: 28, initial: 18 },
  'track-size': { min: 4, max: 24, initial: 12 },
}

/** The `--tintkit-*` colors on offer. */
export const COLORS = ['surface', 'field', 'text', 'accent'] as const

export interface Setup {
  /** Shown in place of a root with the `parts`. */
  component?: ReadyMade
  parts: PartKey[]
  format: Format
  styling: (typeof STYLINGS)[number]
  lengths: Partial<Record<keyof typeof LENGTHS, number>>
  colors: Partial<Record<(typeof COLORS)[number], string | null>>
}

export const defaultSetup = (): Setup => ({
  parts: ['canvas', 'hue', 'alpha', 'input-hex'],
  format: 'hexa',
  styling: 'vanillacss',
  lengths: {},
  colors: {},
})

export const INITIAL_COLOR = '#B63DDAFF'
export const INITIAL_FILL = 'linear-gradient(90deg, #B63DDA, #FF6900)'

/** Without any styling, parts need a size. The builder and the code it writes share these rules. */
export const UNSTYLED_CSS = `.picker { display: grid; gap: 12px; width: 264px; }
.picker :is([data-part='canvas'], [data-part='area']) { min-height: 120px; }
.picker [data-part='slider'] { height: 24px; }
.picker [data-part='thumb'] { width: 14px; height: 14px; border: 2px solid white; outline: 1px solid black; }
.picker [data-part='thumb']:has(:focus-visible) { outline-width: 3px; }
.picker :is([data-part='swatch'], [data-part='before'], [data-part='current']) { display: inline-block; width: 24px; height: 24px; }`

/** The theme variables that the setup changes. */
export function variablesOf({ styling, lengths, colors }: Setup): Record<string, string> {
  if (styling === 'unstyled') return {}
  const set = [
    ...Object.entries(lengths).map(([name, length]) => [name, `${length}px`]),
    ...Object.entries(colors),
  ]
  return Object.fromEntries(
    set.filter(([, value]) => value).map(([name, value]) => [`--tintkit-${name}`, value!]),
  )
}
