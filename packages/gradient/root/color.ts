import { h } from 'vue'
import {
  ColorPickerCanvas,
  ColorPickerInputText,
  ColorPickerRoot,
  ColorPickerSliderAlpha,
  ColorPickerSliderHue,
  revealFirstPick,
  type ColorRefs,
} from '../../picker'
import { definePart, nestEditsIn, themeSlots, type None } from '../../primitives'
import { forStop } from '../stops/scope'
import { useGradientRoot } from './context'
import type { GradientUiProps } from './types'

/** The props of `GradientPickerColor`. */
export type GradientPickerColorProps = GradientUiProps<'gradient'>

interface ColorSlots {
  /** Any `ColorPicker*` parts. By default a canvas, two sliders and a text field. */
  default: { color: ColorRefs }
}

const DefaultParts = /* @__PURE__ */ definePart({
  name: 'GradientPickerColorParts',
  props: {},
  setup() {
    revealFirstPick()
    const parts = [
      ColorPickerCanvas,
      ColorPickerSliderHue,
      ColorPickerSliderAlpha,
      ColorPickerInputText,
    ]
    return () => parts.map((part) => h(part))
  },
})

const renderDefault = () => h(DefaultParts)

/** A color picker's root that edits the selected stop, in the notation it was written in. */
export const GradientPickerColor = /* @__PURE__ */ definePart<
  GradientPickerColorProps,
  None,
  ColorSlots
>({
  name: 'GradientPickerColor',
  props: { ui: Object },
  setup(props, { slots }) {
    const root = useGradientRoot()
    const classes = themeSlots(root.theme, 'gradient', props)
    nestEditsIn(root)
    // A stop cannot be empty, so clearing it leaves the color that paints nothing.
    const setColor = (color: string | null) =>
      root.editor.setStopColor(root.selected.value.id, color ?? 'transparent')

    return () =>
      h(
        ColorPickerRoot<'auto'>,
        {
          // Each stop gets a picker of its own, so none inherits another's hue or half-typed text.
          key: root.selected.value.id,
          class: classes('color'),
          modelValue: root.selected.value.color,
          format: 'auto',
          controlled: true,
          dir: root.rtl() ? 'rtl' : 'ltr',
          disabled: root.disabled(),
          readonly: root.readonly(),
          'onUpdate:modelValue': setColor,
        },
        { default: forStop(slots.default ?? renderDefault) },
      )
  },
})
