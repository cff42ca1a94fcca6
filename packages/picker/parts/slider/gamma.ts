import { inject } from 'vue'
import { serialize, srgb } from '../../../color'
import {
  EDIT_EMITS,
  definePart,
  stepValue,
  themeLabels,
  themeSlots,
  useSlider,
  useTheme,
  useValueModel,
  type EditEmits,
} from '../../../primitives'
import { PICKER } from '../../root/context'
import type { Labels } from '../../root/labels'
import { SLIDER_PROPS, directionOf, useSliderLayout, type SliderProps } from './layout'
import { thumbColor, type ThumbSlots } from './thumb'

/** The props of `ColorPickerSliderGamma`. */
export interface ColorPickerSliderGammaProps extends SliderProps {
  /**
   * The gamma. It has nothing to do with the root's color.
   * @default 1
   */
  modelValue?: number
  /**
   * The lowest gamma.
   * @default 0.1
   */
  min?: number
  /**
   * The highest gamma.
   * @default 3
   */
  max?: number
  /**
   * What one key press adds. Dragged values are multiples of it.
   * @default 0.01
   */
  step?: number
}

/** The events of `ColorPickerSliderGamma`. */
export interface ColorPickerSliderGammaEmits extends EditEmits<number> {
  /** The gamma changed. */
  'update:modelValue': [value: number]
}

/** Middle gray after a gamma correction. */
function grayAt(gamma: number) {
  const level = 0.5 ** (1 / gamma)
  return serialize({ space: srgb, coords: [level, level, level], alpha: 1 }, 'hex')
}

/** A slider for a gamma value of its own. Inside a root it shares the root's look and state. */
export const ColorPickerSliderGamma = /* @__PURE__ */ definePart<
  ColorPickerSliderGammaProps,
  ColorPickerSliderGammaEmits,
  ThumbSlots
>({
  name: 'ColorPickerSliderGamma',
  props: { ...SLIDER_PROPS, modelValue: Number, min: Number, max: Number, step: Number },
  emits: ['update:modelValue', ...EDIT_EMITS],
  setup(props, { emit, slots }) {
    const picker = inject(PICKER, null)
    const theme = useTheme()
    const classes = themeSlots(theme, 'slider', props)
    const label = themeLabels<Labels>(theme)
    const model = () => (Number.isFinite(props.modelValue) ? props.modelValue! : 1)
    const { shown: gamma, ...edit } = useValueModel(model, emit)
    const range = () => ({ min: props.min ?? 0.1, max: props.max ?? 3, step: props.step || 0.01 })
    const direction = () => directionOf(props, !!picker?.rtl())

    const slider = useSlider(
      {
        ...edit,
        disabled: () => props.disabled || !!picker?.disabled(),
        readonly: () => !!picker?.readonly(),
      },
      {
        axes: () => [
          { ...range(), ...direction(), value: gamma(), label: label('gamma', 'Gamma') },
        ],
        set([value]) {
          const { min, step } = range()
          edit.set(stepValue(min, Math.round((value! - min) / step), range()))
        },
        liveStyle: () => thumbColor(grayAt(gamma())),
      },
    )

    const render = useSliderLayout(slider, theme, classes, {
      channel: () => 'gamma',
      direction,
      contain: () => props.contain,
      slots,
      value: gamma,
      stops() {
        const { min, max } = range()
        return Array.from({ length: 9 }, (_, i) => grayAt(min + ((max - min) * i) / 8)).join()
      },
    })
    return () => render()
  },
})
