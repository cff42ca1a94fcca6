import {
  ColorPickerArea,
  ColorPickerCanvas,
  ColorPickerField,
  ColorPickerModeSelect,
  ColorPickerPopover,
  ColorPickerRoot,
  ColorPickerSliderHue,
  ColorPickerSwatch,
  ColorPickerSwatchGroup,
} from 'tintkit'
import { ControlsPanel, useControls } from 'tintkit/controls'
import { FillPicker, FillPickerPopover } from 'tintkit/gradient'
import { h, ref } from 'vue'

const BLUE = '#3366CC'
const GRADIENT = 'linear-gradient(90deg, #FF0000 0%, #0000FF 100%)'

/** A root with a model of its own. */
const scene = (root, start, props, parts) => ({
  setup() {
    const value = ref(start)
    const onUpdate = (next) => (value.value = next)
    return () =>
      h(
        root,
        {
          styling: 'vanillacss',
          modelValue: value.value,
          'onUpdate:modelValue': onUpdate,
          ...props,
        },
        parts,
      )
  },
})

const field = (start, props) => () => [
  h('label', { for: 'brand' }, 'Brand'),
  h(scene(ColorPickerField, start, { id: 'brand', ...props })),
]

const area = (props) => scene(ColorPickerRoot, BLUE, {}, () => h(ColorPickerArea, props))

export const SCENES = {
  field: field(BLUE),
  'required field': field(null, { required: true }),
  'required popover': scene(ColorPickerPopover, null, { required: true }),
  popover: scene(ColorPickerPopover, BLUE),
  'own layout': scene(ColorPickerPopover, BLUE, {}, () =>
    h('div', { 'aria-busy': false }, [h(ColorPickerCanvas), h(ColorPickerModeSelect)]),
  ),
  sheet: field(BLUE, { sheet: true }),
  canvas: scene(ColorPickerRoot, BLUE, {}, () => [h(ColorPickerCanvas), h(ColorPickerSliderHue)]),
  rect: area({ x: 'hsl.h', y: 'hsl.l' }),
  disc: area({ shape: 'disc', x: 'hsv.h', y: 'hsv.s' }),
  triangle: area({ shape: 'triangle' }),
  swatches: scene(ColorPickerRoot, BLUE, {}, () => [
    h(ColorPickerSwatch, { value: '#BC8F8F' }),
    h(ColorPickerSwatchGroup, {
      colors: ['#FF0000', { name: 'Ocean', color: '#006994' }, '#00800080'],
    }),
  ]),
  fill: scene(FillPicker, GRADIENT),
  'fill popover': scene(FillPickerPopover, GRADIENT),
  panel: {
    setup() {
      useControls(
        {
          speed: { value: 4, min: 0, max: 10, step: 1, description: 'Turns a minute' },
          loop: true,
          shape: { value: 'cube', options: ['cube', 'ball'] },
          tint: BLUE,
        },
        { folder: 'Scene' },
      )
      return () => h(ControlsPanel, { styling: 'vanillacss' })
    },
  },
}
