import { computed, nextTick } from 'vue'
import { definePart, isLocked } from '../../../primitives'
import { usePart } from '../../root/context'
import type { UiProps } from '../../root/theme-slots'
import type { DisplayFormat } from './display'
import { renderSelect } from './select'

/** The props of `ColorPickerFormatSelect`. */
export interface ColorPickerFormatSelectProps extends UiProps<'formatSelect'> {
  /** The formats on offer. By default, the common ones, in their alpha forms when the root has alpha. */
  formats?: DisplayFormat[]
  /** Also changes the root's `format`, and emits the same color in it. */
  output?: boolean
}

/** The events of `ColorPickerFormatSelect`. */
export interface ColorPickerFormatSelectEmits {
  /** The user chose a format. */
  select: [format: DisplayFormat]
}

const WITH_ALPHA: DisplayFormat[] = ['hexa', 'rgba', 'hsla']
const OPAQUE: DisplayFormat[] = ['hex', 'rgb', 'hsl']
const MODERN: DisplayFormat[] = ['hwb', 'oklch', 'oklab', 'lch', 'lab', 'display-p3']

/** Chooses the format that text fields show and that is copied. The color stays as it is. */
export const ColorPickerFormatSelect = /* @__PURE__ */ definePart<
  ColorPickerFormatSelectProps,
  ColorPickerFormatSelectEmits
>({
  name: 'ColorPickerFormatSelect',
  props: { formats: Array, output: Boolean, ui: Object },
  emits: ['select'],
  setup(props, { emit }) {
    const [picker, classes] = usePart('formatSelect', props)
    const value = computed(() => {
      const format = picker.displayFormat.value ?? picker.notation.value
      return (format === 'object' ? 'hexa' : format) as DisplayFormat
    })

    async function choose(format: DisplayFormat) {
      // The output format is the display format too, unless another has been chosen.
      picker.displayFormat.value = props.output ? undefined : format
      emit('select', format)
      if (!props.output) return
      picker.chosenFormat.value = format
      // With `v-model:format`, the format comes back through the parent.
      await nextTick()
      if (picker.isEmpty.value) return
      const { tint, wanted } = picker.state.snapshot.value
      picker.set(tint, { wanted })
      picker.commit()
    }

    return () =>
      renderSelect(
        picker,
        {
          options: props.formats ?? [...(picker.hasAlpha() ? WITH_ALPHA : OPAQUE), ...MODERN],
          value: value.value,
          choose,
        },
        {
          class: classes('root', 'select'),
          'data-part': 'format-select',
          'aria-label': picker.label('format', 'Color format'),
        },
        props.output ? isLocked(picker) : picker.disabled(),
      )
  },
})
