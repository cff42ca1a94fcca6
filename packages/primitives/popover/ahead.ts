import { shallowRef, watch, type VNodeChild } from 'vue'
import { listen, stopAll } from '../page/listen'
import { CLICK_DELAY } from './dismiss'
import { focusedField } from './keyboard'
import type { PopoverTrigger } from './trigger'

/**
 * Forgets a press once it has opened the popover, or no longer can. Returns whether one is under way
 * that the content may be built for.
 */
function followPress({ press, open, opener }: PopoverTrigger): () => boolean {
  // Half-typed text is applied as its field loses focus. Content that was there by then would start
  // from the old color, and add the new one to its recent colors.
  const isTyping = shallowRef(false)
  const forget = () => (press.value = undefined)

  watch(
    [press, open],
    ([event, isOpen], _, onCleanup) => {
      if (!event) return
      if (isOpen) return forget()
      const page = opener()!.ownerDocument
      const field = focusedField(opener()!.getRootNode())
      isTyping.value = !!field
      let timer: ReturnType<typeof setTimeout> | undefined
      const forgetAfter = (delay: number) => () => {
        clearTimeout(timer)
        timer = setTimeout(forget, delay)
      }
      const stops = [
        // The press has turned into a scroll.
        listen(page, 'pointercancel', forget, true),
        // A menu swallows the release.
        listen(page, 'contextmenu', forget, true),
        listen(page, 'pointerup', forgetAfter(CLICK_DELAY), true),
        listen(page, 'click', forgetAfter(0), true),
        () => clearTimeout(timer),
      ]
      if (field) stops.push(listen(field, 'focusout', () => (isTyping.value = false)))
      onCleanup(() => stopAll(stops))
    },
    { immediate: true },
  )
  return () => press.value?.button === 0 && !isTyping.value
}

interface AheadRules {
  disabled(): boolean
  slots: object
  /** What the content reads only once, as it is built, such as the color to go back to. */
  startsFrom(): unknown[]
}

/**
 * A press lasts about as long as building the content takes, so that begins with the press, unseen.
 * Returns the render function. `render` gets a new key whenever the content has to be built again.
 */
export function useBuildAhead(
  trigger: PopoverTrigger,
  { disabled, slots, startsFrom }: AheadRules,
  render: (key: number) => VNodeChild,
): () => VNodeChild {
  const isPressed = followPress(trigger)
  let key = 0
  let start: unknown[] = []
  let wasOpen = false

  // The app's own components are mounted only while it is open.
  const hasOwnContent = () => Object.keys(slots).some((name) => !/^(trigger|input|_.*)$/.test(name))
  const isWorthBuilding = () => isPressed() && !disabled() && !hasOwnContent()

  return () => {
    const isOpen = trigger.open.value
    if (!(isOpen && wasOpen)) {
      const now = startsFrom()
      if (wasOpen || now.some((each, index) => each !== start[index])) key++
      start = now
    }
    wasOpen = isOpen
    return (isOpen || isWorthBuilding()) && render(key)
  }
}
