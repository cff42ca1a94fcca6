import { onMounted, onUpdated, watch } from 'vue'
import type { Loader } from '../load/loader'
import { listen, stopAll } from '../page/listen'
import { onFirstUse } from '../part/first-use'
import type { PopoverTrigger } from './trigger'

/**
 * Loads a popover's content when it is to open. Content that came late would take the focus from
 * whatever the user has gone on to, so going on calls the opening off. Returns whether it waits.
 */
export function useLateContent(
  { open, anchor, opener }: PopoverTrigger,
  loader: Pick<Loader<unknown>, 'code' | 'load'>,
  onFailure: (error: Error) => void,
): () => boolean {
  const isWaiting = () => open.value && !loader.code()
  const cancel = () => (open.value = false)

  function onKeydown(event: KeyboardEvent) {
    if (event.key !== 'Escape') return
    // A dialog around the field stays open.
    event.preventDefault()
    event.stopPropagation()
    cancel()
  }

  const follow = onFirstUse(() =>
    watch(
      () => isWaiting() && anchor(),
      (element, _, onCleanup) => {
        if (!element) return
        const page = element.ownerDocument
        let isWanted = true
        const stops = [
          () => (isWanted = false),
          listen(page, 'keydown', onKeydown, true),
          listen(page, 'input', cancel, true),
          listen(
            page,
            'pointerdown',
            (press) => press.composedPath().includes(opener()!) || cancel(),
            true,
          ),
          listen(
            element,
            'focusout',
            ({ relatedTarget }: FocusEvent) => element.contains(relatedTarget as Node) || cancel(),
          ),
        ]
        onCleanup(() => stopAll(stops))
        loader.load().catch((error: Error) => {
          if (!isWanted) return
          cancel()
          onFailure(error)
        })
      },
      { immediate: true },
    ),
  )
  for (const hook of [onMounted, onUpdated]) hook(() => isWaiting() && follow())
  return isWaiting
}
