import { computed } from 'vue'
import { definePart } from '../../../primitives'
import { usePart, type Mode } from '../../root/context'
import type { UiProps } from '../../root/theme-slots'
import { modeOf, offeredModes } from './mode'
import { renderSelect } from './select'

/** The props of `ColorPickerModeSelect`. */
export interface ColorPickerModeSelectProps extends UiProps<'modeSelect'> {
  /**
   * The modes on offer.
   * @default ['oklch', 'hsl', 'hsb', 'rgb']
   */
  modes?: Mode[]
}

/** Chooses the root's `mode`. The color stays as it is. */
export const ColorPickerModeSelect = /* @__PURE__ */ definePart<ColorPickerModeSelectProps>({
  name: 'ColorPickerModeSelect',
  props: { modes: Array, ui: Object },
  setup(props) {
    const [picker, classes] = usePart('modeSelect', props)
    const value = computed(() => modeOf(picker, props.modes))
    return () =>
      renderSelect(
        picker,
        {
          options: offeredModes(props.modes),
          value: value.value,
          choose: (mode) => (picker.mode.value = mode),
        },
        {
          class: classes('root', 'select'),
          'data-part': 'mode-select',
          'aria-label': picker.label('mode', 'Color mode'),
        },
      )
  },
})
