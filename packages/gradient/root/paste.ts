import type { Ref } from 'vue'
import { isLocked, useClipboardKeys, type Gesture } from '../../primitives'

/**
 * Ctrl/Cmd+V of what `read` takes replaces the whole gradient, in one edit. Other text is left for
 * a stop's color picker. Returns a capturing listener for `focusin`.
 */
export function useGradientPaste<Value>(
  root: Gesture,
  element: Ref<HTMLElement | undefined>,
  read: (text: string) => Value | null,
  set: (value: Value) => void,
) {
  function onClipboard(event: ClipboardEvent, data: DataTransfer) {
    const value = event.type === 'paste' && !isLocked(root) && read(data.getData('text/plain'))
    if (!value) return
    event.preventDefault()
    root.commit()
    set(value)
    root.commit()
  }
  return useClipboardKeys(element, onClipboard, true)
}
