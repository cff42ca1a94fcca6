import * as kit from 'tintkit'
import { h } from 'vue'

const NEEDED_PROPS = {
  ColorPickerArea: { x: 'lab.a', y: 'lab.b', shape: 'disc' },
  ColorPickerSlider: { channel: 'oklch.h' },
  ColorPickerInputChannel: { channel: 'lab.a' },
  ColorPickerSwatch: { value: '#FF690080' },
  ColorPickerSwatchGroup: {
    colors: ['red', { name: 'Brand', color: 'var(--brand, blue)' }],
    addable: true,
    removable: true,
  },
  ColorPickerPreview: { compare: true },
  ColorPickerContrast: { background: 'white' },
  ColorPickerContrastLine: { background: 'white' },
  ColorScale: { colors: ['red', 'oklch(0.7 0.3 150)'], steps: 1 },
  ColorPickerRecent: { storageKey: 'every-part' },
}

/** Every exported component that goes inside a root, so that a new part joins these tests by itself. */
export const PART_NAMES = Object.keys(kit).filter((name) =>
  /^Color(?!Picker(Root|Field|Channel|ContrastLine)?$)/.test(name),
)

export const renderPart = (name) => h(kit[name], NEEDED_PROPS[name])

export const renderEveryPart = () => [
  ...PART_NAMES.map(renderPart),
  ...['HSL', 'OKLCH', 'OKHSV', 'OKHSL'].map((type) =>
    h(kit.ColorPickerCanvas, { type }, () => renderPart('ColorPickerContrastLine')),
  ),
]
