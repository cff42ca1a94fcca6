import { definePart } from '../../../primitives'
import { disabledWhen, usePart } from '../../root/context'
import { displayText, type DisplayFormat } from '../select/display'
import { useColorText } from './color-text'
import { INPUT_PROPS, renderItem, useLabelledGroup, type InputProps } from './layout'

/** The props of `ColorPickerInputText`. */
export interface ColorPickerInputTextProps extends InputProps {
  /** The format to show. By default, the one chosen in a format select, or else the root's. */
  format?: DisplayFormat
}

/** One field that reads any color and shows it in a chosen format. It is blank while the model is empty. */
export const ColorPickerInputText = /* @__PURE__ */ definePart<ColorPickerInputTextProps>({
  name: 'ColorPickerInputText',
  props: { ...INPUT_PROPS, format: String },
  inheritAttrs: false,
  setup(props, { attrs }) {
    const [picker, classes] = usePart('input', props)
    const gesture = disabledWhen(picker, () => props.disabled)
    const { field } = useColorText(picker, gesture, {
      write: () => displayText(picker, props.format),
    })
    const renderLabelled = useLabelledGroup(classes, gesture, attrs)

    return () =>
      renderLabelled(picker.label('text', 'Color value'), (target) => [
        renderItem(classes, {
          channel: 'text',
          field: { ...field(), placeholder: picker.label('empty', 'No color'), ...target },
        }),
      ])
  },
})
