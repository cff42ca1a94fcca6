import { cloneVNode, computed } from 'vue'
import {
  definePart,
  useDraft,
  useFallbackName,
  useFieldChild,
  type None,
} from '../../../primitives'
import { disabledWhen, usePart } from '../../root/context'
import { displayText, type DisplayFormat } from '../select/display'
import { emptyText, enterOver } from './color-text'
import {
  COLOR_INPUT_PROPS,
  renderItem,
  useLabelledGroup,
  type ColorInputProps,
  type OwnInputProps,
  type OwnInputSlots,
} from './layout'

/** The props of `ColorPickerInputText`. */
export interface ColorPickerInputTextProps extends ColorInputProps, OwnInputProps {
  /** Shown while the model is empty. By default, the `empty` label. */
  placeholder?: string
  /** The format to show. By default, the one chosen in a format select, or else the root's. */
  format?: DisplayFormat
}

/** One field that reads any color and shows it in a chosen format. It is blank while the model is empty. */
export const ColorPickerInputText = /* @__PURE__ */ definePart<
  ColorPickerInputTextProps,
  None,
  OwnInputSlots
>({
  name: 'ColorPickerInputText',
  props: { ...COLOR_INPUT_PROPS, asChild: Boolean, format: String },
  inheritAttrs: false,
  setup(props, { attrs, slots }) {
    const [picker, classes] = usePart('input', props)
    const gesture = disabledWhen(picker, () => props.disabled)
    const text = computed(() =>
      picker.isEmpty.value ? emptyText(picker) : displayText(picker, props.format),
    )
    const { attributes } = useDraft(gesture, {
      text: () => text.value,
      apply: (typed) => enterOver(picker, text.value, typed),
    })
    const renderLabelled = useLabelledGroup(classes, gesture, attrs)
    const renderChild = useFieldChild()
    const named = useFallbackName()

    return () => {
      const name = picker.label('text', 'Color value')
      const placeholder = props.placeholder ?? picker.label('empty', 'No color')
      const field = { ...attributes(), placeholder }
      if (props.asChild)
        return cloneVNode(renderChild({ ...field, ...named(name) }, slots.default?.({})), attrs)
      return renderLabelled(name, (target) => [
        renderItem(classes, { channel: 'text', field: { ...field, ...target } }),
      ])
    }
  },
})
