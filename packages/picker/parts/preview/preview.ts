import { computed, h, shallowRef, watch } from 'vue'
import { EDITED, definePart, flag, isLocked, renderButton, tokenOf } from '../../../primitives'
import { usePart } from '../../root/context'
import { restore } from '../../root/restore'
import type { UiProps } from '../../root/theme-slots'
import type { Snapshot } from '../../model/state/color-state'
import { readModel, warnOfInvalid } from '../../model/format/read-model'
import { fillOf } from '../swatch/fill'
import { nameOrEmpty, shownOf, useShownTint, type Shown } from './current'

/** The props of `ColorPickerPreview`. */
export interface ColorPickerPreviewProps extends UiProps<'preview'> {
  /** Shows the color from before beside the current one. Clicking it goes back. */
  compare?: boolean
  /** The color to compare with. By default, the one at mount or the parent's last write. */
  before?: string
}

/** Shows the current color, alone or beside the one from before. */
export const ColorPickerPreview = /* @__PURE__ */ definePart<ColorPickerPreviewProps>({
  name: 'ColorPickerPreview',
  props: { compare: Boolean, before: String, ui: Object },
  setup(props) {
    const [picker, classes] = usePart('preview', props)
    const shown = useShownTint(picker)
    const original = shallowRef(picker.state.snapshot.value)
    watch(picker.incoming, (next) => (original.value = next!))
    // A token gets its color later, and another with each theme.
    watch(picker.state.snapshot, (next) => {
      const token = tokenOf(next)
      if (token && token.text === tokenOf(original.value)?.text) original.value = next
    })

    const before = computed((): Snapshot => {
      if (!props.before) return original.value
      const tint = readModel(props.before)
      if (typeof tint !== 'string') return { tint, content: EDITED }
      warnOfInvalid({ value: props.before, reason: tint })
      return original.value
    })

    const face = (slot: 'before' | 'current', tint: Shown, label: string) => ({
      class: classes(slot),
      style: fillOf(tint),
      'aria-label': `${label}: ${nameOrEmpty(picker, tint)}`,
      'data-part': slot,
      'data-empty': flag(!tint),
    })

    return () =>
      h(
        'div',
        {
          class: classes('root'),
          role: 'group',
          'data-part': 'preview',
          'data-disabled': flag(picker.disabled()),
        },
        [
          (props.compare || !!props.before) &&
            renderButton(
              {},
              {
                ...face(
                  'before',
                  shownOf(picker, before.value),
                  picker.label('revert', 'Go back to'),
                ),
                disabled: isLocked(picker),
                onClick: () => restore(picker, before.value),
              },
            ),
          h('div', {
            ...face('current', shown.value, picker.label('current', 'Current color')),
            role: 'img',
          }),
        ],
      )
  },
})
