import { cloneVNode } from 'vue'
import { toCss } from '../../../color'
import { definePart, splitAttributes } from '../../../primitives'
import { asWritten, type AsWritten } from '../../model/format/as-written'
import type { ColorFormat } from '../../model/format/types'
import { POPOVER_PROPS, type PopoverEmits } from '../popover/types'
import type { SectionSlots } from '../panel/types'
import type { Picker } from '../../root/context'
import type {
  AsWrittenComponent,
  ColorPickerRootEmits,
  ColorPickerRootProps,
} from '../../root/types'
import { colorRootEmits, colorRootProps, useRoot, type RootProps } from '../../root/use-root'
import type { ModelFor } from '../../model/format/value-for'
import type { Format } from '../../model/state/types'
import { useFieldBox } from './box'
import { createHistory } from './history'
import { popoverCode } from './load'
import type { FieldOptions, FieldSlots } from './types'

/** The props of `ColorPickerField`. */
export type ColorPickerFieldProps = ColorPickerRootProps<
  Format | ColorFormat,
  ModelFor<AsWritten>
> &
  FieldOptions

/** The events of `ColorPickerField`. */
export type ColorPickerFieldEmits = ColorPickerRootEmits & PopoverEmits

const fieldProps = () => ({
  ...colorRootProps(),
  ...POPOVER_PROPS,
  format: { type: [String, Object], default: asWritten },
  placeholder: String,
  clearable: Boolean,
  plain: Boolean,
})

const fieldEmits = (): (keyof ColorPickerFieldEmits)[] => [
  ...colorRootEmits(),
  'update:open',
  'preview',
]

/**
 * A text input for a color, with a swatch that opens the picker. It takes everything that
 * `ColorPickerPopover` does, and its `format` is `asWritten` by default.
 * The picker's code loads when the field is pointed at or focused.
 */
export const ColorPickerField = /* @__PURE__ */ definePart<
  RootProps & FieldOptions,
  ColorPickerFieldEmits,
  FieldSlots & SectionSlots
>({
  name: 'ColorPickerField',
  props: /* @__PURE__ */ fieldProps(),
  emits: /* @__PURE__ */ fieldEmits(),
  inheritAttrs: false,
  setup(props, context) {
    const history = createHistory((): Picker => picker)
    const emit: typeof context.emit = (event, ...values) => {
      history.hear(event)
      context.emit(event, ...values)
    }
    // The words for colors come with the popover, whose sliders speak them.
    const { picker, render } = useRoot(
      props,
      { emit, expose: context.expose },
      (tint) => popoverCode.code()?.colorName(label, tint) ?? toCss(tint),
    )
    const { label }: Picker = picker
    const box = useFieldBox(picker, props, context, history)

    return () => {
      const [outer, target] = splitAttributes(context.attrs)
      // A dialog that opens looks for the attribute.
      const content = box.render({ autofocus: props.autofocus, ...target })
      return cloneVNode(render({ 'data-size': props.size }, content, box.isAtRest()), outer)
    }
  },
}) as unknown as ColorPickerFieldComponent

/** The type of the component `ColorPickerField`. */
export type ColorPickerFieldComponent = AsWrittenComponent<
  FieldOptions,
  PopoverEmits,
  FieldSlots & SectionSlots
>
