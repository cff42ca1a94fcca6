import { computed } from 'vue'
import { definePart, type AsProps } from '../../../primitives'
import { usePart } from '../../root/context'
import type { UiProps } from '../../root/theme-slots'
import { currentKey, useSwatchFace } from './face'

/** The props of `ColorPickerSwatch`. */
export interface ColorPickerSwatchProps extends Pick<AsProps, 'as' | 'type'>, UiProps<'swatch'> {
  /** Any color, or a token such as `var(--name)`, which is resolved against the swatch's own element. */
  value: string
  /** The swatch's name, and its `title` unless you give it one. By default the color is named in words. */
  label?: string
  /** Emits `value` as it is written, and is selected by that text. By default, the root's `keep`. */
  keep?: boolean
  /** An opaque swatch leaves the opacity as it is, and is selected at any opacity. It overrides `keep`. */
  keepAlpha?: boolean
}

/** The events of `ColorPickerSwatch`. */
export interface ColorPickerSwatchEmits {
  /** The value has been applied and committed. */
  select: [value: string]
}

interface SwatchSlots {
  /** Drawn over the color. */
  default: { selected: boolean }
}

/** A button that applies a color. Its right half shows the color's transparency. */
export const ColorPickerSwatch = /* @__PURE__ */ definePart<
  ColorPickerSwatchProps,
  ColorPickerSwatchEmits,
  SwatchSlots
>({
  name: 'ColorPickerSwatch',
  props: {
    value: { type: String, required: true },
    label: String,
    keep: { type: Boolean, default: undefined },
    keepAlpha: Boolean,
    as: null,
    type: String,
    ui: Object,
  },
  emits: ['select'],
  setup(props, { emit, slots }) {
    const [picker, classes] = usePart('swatch', props)
    const { key, render } = useSwatchFace(picker, classes, props, () => emit('select', props.value))
    const isSelected = computed(() => !!key.value && key.value === currentKey(picker))
    return () => {
      const selected = isSelected.value
      return render(selected, { 'aria-pressed': selected }, slots.default?.({ selected }))
    }
  },
})
