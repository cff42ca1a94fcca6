import type { Picker } from '../../root/context'

export interface ClipboardEmits {
  /** The browser refused the clipboard, or it held no color. */
  error: [error: Error]
}

/**
 * Runs something on the clipboard. A refusal is announced and passed to `report`, never thrown.
 * VueUse's `useClipboard` would hide it, and say that it has copied.
 */
export async function withClipboard(
  picker: Picker,
  use: (clipboard: Clipboard) => Promise<unknown>,
  report: (error: Error) => void,
): Promise<void> {
  try {
    // The element's own window: only the one that has focus may use the clipboard.
    const { clipboard } = picker.element.value!.ownerDocument.defaultView!.navigator
    if (!clipboard) throw new Error('The clipboard is only available on HTTPS pages')
    await use(clipboard)
  } catch (error) {
    picker.announce(picker.label('clipboardDenied', 'The clipboard is not available'))
    report(error as Error)
  }
}
