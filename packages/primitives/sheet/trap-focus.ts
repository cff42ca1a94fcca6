import { hasFocus, tabStopsIn } from '../focus/first'
import { expandedControl } from '../fragile/inner-layers'
import { listen } from '../page/listen'
import type { Layer, Stop } from '../popover/dismiss'

const takesFocus = (part: Element) =>
  part.checkVisibility?.({ visibilityProperty: true }) !== false && !part.closest('[inert]')

/** Makes Tab go round inside a layer, and come back to it from the page. */
export function trapFocus({ content, renders }: Layer): Stop {
  function onKeydown(event: KeyboardEvent) {
    if (event.key !== 'Tab' || !content.offsetWidth) return
    const stops = tabStopsIn(content).filter(takesFocus)
    if (event.shiftKey) stops.reverse()

    const focused = (content.getRootNode() as Document).activeElement!
    const onward = event.shiftKey
      ? Node.DOCUMENT_POSITION_PRECEDING
      : Node.DOCUMENT_POSITION_FOLLOWING
    const staysInside = hasFocus(content)
      ? stops.some((stop) => focused.compareDocumentPosition(stop) & onward)
      : // A list that a slot teleports handles its own Tab.
        renders(event.composedPath()) || expandedControl(content)
    if (staysInside) return
    event.preventDefault()
    event.stopPropagation()
    stops[0]?.focus()
  }

  return listen(content.ownerDocument, 'keydown', onKeydown, true)
}
