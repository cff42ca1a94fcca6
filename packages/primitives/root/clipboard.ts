import { onScopeDispose, type Ref } from 'vue'
import { hasFocus } from '../focus/first'
import { listen, stopAll } from '../page/listen'

type OnClipboard = (event: ClipboardEvent, data: DataTransfer) => void

/** Who listens in the bubbling and in the capturing phase: the root that had focus last. */
const listening: ({ owner: OnClipboard; stops: (() => void)[] } | undefined)[] = []

/**
 * Ctrl/Cmd+C and V while focus is in an element. The native events need no permission, unlike the
 * clipboard API. Firefox sends them to the body, so the document is listened to. An inner root
 * takes over from an outer one, but one that `goesFirst` may take a paste before those inside it.
 * Returns a capturing listener for `focusin`.
 */
export function useClipboardKeys(
  element: Readonly<Ref<Element | undefined>>,
  owner: OnClipboard,
  goesFirst = false,
): (event: Pick<FocusEvent, 'target'>) => void {
  const phase = +goesFirst

  function stopListening() {
    stopAll(listening[phase]?.stops ?? [])
    listening[phase] = undefined
  }
  onScopeDispose(() => listening[phase]?.owner === owner && stopListening())

  function onClipboard(event: ClipboardEvent) {
    const data = event.clipboardData
    if (data && !event.defaultPrevented && hasFocus(element.value)) owner(event, data)
  }

  return (event) => {
    stopListening()
    const target = event.target as HTMLInputElement
    // A text field, even a read-only one, has a clipboard of its own.
    if (target.type === 'text' || target.matches(':read-write:not([type=range])')) return
    const stops = ['copy', 'paste'].map((type) =>
      listen(target.ownerDocument, type, onClipboard, goesFirst),
    )
    listening[phase] = { owner, stops }
  }
}
