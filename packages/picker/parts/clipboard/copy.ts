import { refAutoReset } from '@vueuse/core'
import { definePart, flag, type AsProps } from '../../../primitives'
import { BUTTON_PROPS, renderIconButton } from '../button/icon-button'
import { usePart } from '../../root/context'
import type { UiProps } from '../../root/theme-slots'
import { displayText, type DisplayFormat } from '../select/display'
import { withClipboard, type ClipboardEmits } from './access'

/** The props of `ColorPickerCopy`. */
export interface ColorPickerCopyProps extends AsProps, UiProps<'copy'> {
  /** The format to copy. By default, the one chosen in a format select, or else the root's. */
  format?: DisplayFormat
}

/** The events of `ColorPickerCopy`. */
export interface ColorPickerCopyEmits extends ClipboardEmits {
  /** The text is on the clipboard. */
  copy: [text: string]
}

interface CopySlots {
  /** Replaces the icon. `copied` is true for a moment after a copy. */
  default: { copied: boolean }
}

const ICON =
  'M6.5 5.5h6a1 1 0 0 1 1 1v6a1 1 0 0 1-1 1h-6a1 1 0 0 1-1-1v-6a1 1 0 0 1 1-1M2.5 10V3.5a1 1 0 0 1 1-1H10'
const DONE_ICON = 'M3 8.5l3.5 3.5L13 4.5'
const FEEDBACK_TIME = 1500

/** Copies the color as text. */
export const ColorPickerCopy = /* @__PURE__ */ definePart<
  ColorPickerCopyProps,
  ColorPickerCopyEmits,
  CopySlots
>({
  name: 'ColorPickerCopy',
  props: { ...BUTTON_PROPS, format: String },
  emits: ['copy', 'error'],
  setup(props, { emit, slots }) {
    const [picker, classes] = usePart('copy', props)
    const copied = refAutoReset(false, FEEDBACK_TIME)

    async function copy(clipboard: Clipboard) {
      const text = displayText(picker, props.format)
      await clipboard.writeText(text)
      copied.value = true
      picker.announce(picker.label('copied', 'Copied'))
      emit('copy', text)
    }

    return () =>
      renderIconButton(
        props,
        {
          class: classes('root', 'button'),
          'data-part': 'copy',
          'data-copied': flag(copied.value),
          icon: copied.value ? DONE_ICON : ICON,
          label: picker.label('copy', 'Copy color'),
          disabled: picker.disabled() || picker.isEmpty.value,
          onClick: () => withClipboard(picker, copy, (error) => emit('error', error)),
        },
        slots.default?.({ copied: copied.value }),
      )
  },
})
