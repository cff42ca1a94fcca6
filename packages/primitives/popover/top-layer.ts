import { hasTeleportedLayer } from '../fragile/inner-layers'
import { listen } from '../page/listen'
import type { Layer, Stop } from './dismiss'

/**
 * Keeps the content in the top layer, where no parent clips it. Without the Popover API it stays in
 * place. `onMove` runs when it later leaves or enters again. A `backdrop` goes along, under it.
 */
export function keepOnTop(
  { content, teleported }: Layer,
  onMove: () => void,
  backdrop?: HTMLElement,
): Stop {
  if (!content.showPopover) return () => {}
  const page = content.ownerDocument
  let lastFocused: HTMLElement | undefined

  /** Gives whether it has moved. */
  function update(): boolean {
    if (!content.isConnected) return false
    const elsewhere = teleported()
    // A list that stays mounted shows, moves and hides by these alone.
    for (const each of elsewhere) observer.observe(each, { attributeFilter: ['class', 'style'] })
    // Nothing can show above the top layer, so it makes way for a list that was teleported.
    const belongsOnTop = !hasTeleportedLayer(content, elsewhere)
    if (belongsOnTop ? content.matches(':popover-open') : !content.popover) return false
    for (const each of backdrop ? [backdrop, content] : [content]) {
      each.popover = belongsOnTop ? 'manual' : null
      if (belongsOnTop) each.showPopover()
    }
    if (page.activeElement === page.body) lastFocused?.focus({ preventScroll: true })
    return true
  }

  // Moving an ancestor, as a keyed list or KeepAlive does, takes it out with no event.
  const observer = new MutationObserver(() => update() && onMove())
  for (const root of [page, content.getRootNode()])
    observer.observe(root, { subtree: true, childList: true })
  observer.observe(content, { subtree: true, attributeFilter: ['aria-expanded'] })
  const stopListening = listen(
    content,
    'focusin',
    ({ target }) => (lastFocused = target as HTMLElement),
  )
  update()

  return () => {
    observer.disconnect()
    stopListening()
  }
}
