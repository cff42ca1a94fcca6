import { definePart, isLocked, type AsProps } from '../../../primitives'
import { BUTTON_PROPS, renderIconButton, type ButtonSlots } from '../button/icon-button'
import { usePart } from '../../root/context'
import { pasteText } from '../../root/shortcuts'
import type { UiProps } from '../../root/theme-slots'
import { withClipboard, type ClipboardEmits } from './access'

/** The props of `ColorPickerPaste`. */
export interface ColorPickerPasteProps extends AsProps, UiProps<'paste'> {}

/** The events of `ColorPickerPaste`. */
export interface ColorPickerPasteEmits extends ClipboardEmits {
  /** The text was a color, and has been applied. */
  paste: [text: string]
}

const ICON =
  'M5.5 3.5h-1a1 1 0 0 0-1 1v8a1 1 0 0 0 1 1h7a1 1 0 0 0 1-1v-8a1 1 0 0 0-1-1h-1M6 2.5h4V5H6zM6 8h4M6 10.5h2.5'

/** Applies the color on the clipboard. */
export const ColorPickerPaste = /* @__PURE__ */ definePart<
  ColorPickerPasteProps,
  ColorPickerPasteEmits,
  ButtonSlots
>({
  name: 'ColorPickerPaste',
  props: BUTTON_PROPS,
  emits: ['paste', 'error'],
  setup(props, { emit, slots }) {
    const [picker, classes] = usePart('paste', props)

    async function paste(clipboard: Clipboard) {
      const text = await clipboard.readText()
      // The permission prompt may outlast the picker.
      if (!picker.element.value) return
      const problem = await pasteText(picker, text)
      if (problem) emit('error', new Error(`The clipboard holds no color: ${problem}`))
      else emit('paste', text)
    }

    return () =>
      renderIconButton(
        props,
        {
          class: classes('root', 'button'),
          'data-part': 'paste',
          icon: ICON,
          label: picker.label('paste', 'Paste color'),
          disabled: isLocked(picker),
          onClick: () => withClipboard(picker, paste, (error) => emit('error', error)),
        },
        slots.default?.({}),
      )
  },
})
