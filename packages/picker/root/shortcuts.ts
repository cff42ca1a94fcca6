import type { Ref } from 'vue'
import { useClipboardKeys } from '../../primitives'
import type { Picker } from './context'
import { enterText } from './entry'
import { valueText } from './form'

/** Applies pasted text. Gives the reason when it is not a color. */
export const pasteText = async (picker: Picker, text: string): Promise<string | void> =>
  enterText(picker, text, picker.apply)

/** Ctrl/Cmd+C and V for the color. Returns a capturing listener for `focusin`. */
export const useClipboardShortcuts = (
  picker: Picker,
  element: Readonly<Ref<Element | undefined>>,
) =>
  useClipboardKeys(element, (event, data) => {
    event.preventDefault()
    if (event.type === 'paste') pasteText(picker, data.getData('text/plain'))
    else if (!picker.isEmpty.value) {
      data.setData('text/plain', valueText(picker, picker.displayFormat.value))
      picker.announce(picker.label('copied', 'Copied'))
    }
  })
