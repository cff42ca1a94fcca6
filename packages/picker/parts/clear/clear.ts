import { definePart, isLocked, type AsProps, type None } from '../../../primitives'
import { BUTTON_PROPS, renderIconButton, type ButtonSlots } from '../button/icon-button'
import { usePart } from '../../root/context'
import type { UiProps } from '../../root/theme-slots'

/** The props of `ColorPickerClear`. */
export interface ColorPickerClearProps extends AsProps, UiProps<'clear'> {}

const ICON = 'M8 2.5a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11M4.2 11.8l7.6-7.6'

/** Empties the model: the root emits `null`. */
export const ColorPickerClear = /* @__PURE__ */ definePart<
  ColorPickerClearProps,
  None,
  ButtonSlots
>({
  name: 'ColorPickerClear',
  props: BUTTON_PROPS,
  setup(props, { slots }) {
    const [picker, classes] = usePart('clear', props)
    // It stays enabled while empty: disabling the focused button would drop the keyboard's place.
    return () =>
      renderIconButton(
        props,
        {
          class: classes('root', 'button'),
          'data-part': 'clear',
          icon: ICON,
          label: picker.label('clear', 'Clear color'),
          disabled: isLocked(picker),
          onClick: () => picker.apply(null),
        },
        slots.default?.({}),
      )
  },
})
