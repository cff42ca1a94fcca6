import type { Ref } from 'vue'
import { hasFocus, stepValue, useHold, type Attributes, type Gesture } from '../../../primitives'
import { readChannel, setChannels, type Channel } from '../../channel/channel'
import type { Picker } from '../../root/context'

/** The wheel is at rest after this many milliseconds without an event. */
const REST = 200
const DEGREES_PER_PIXEL = 0.05
const PIXELS_PER_LINE = 32

function isInScrollingPopover(element: Element) {
  const popover = element.closest('[popover]')
  return !!popover && popover.scrollHeight > popover.clientHeight
}

/** Listeners that let the mouse wheel turn the hue, and commit when it comes to rest. */
export function useHueWheel(
  picker: Picker,
  gesture: Gesture,
  dragging: Readonly<Ref<boolean>>,
  hue: () => Channel,
): Attributes {
  // A drag that is under way commits for both.
  const hold = useHold({ ...gesture, commit: () => dragging.value || gesture.commit() })
  let timer: ReturnType<typeof setTimeout> | undefined
  // Scrolling brings a canvas under a still pointer, and that scroll is meant for the page.
  let isPointedAt = false

  function onWheel(event: WheelEvent) {
    // Browsers report a pinch as a wheel with Ctrl. A held button is another part's drag.
    const isForOthers = event.ctrlKey || event.metaKey || (event.buttons && !dragging.value)
    const isMeant = isPointedAt || hasFocus(picker.element.value)
    if (isForOthers || !isMeant || !event.deltaY) return
    if (isInScrollingPopover(event.currentTarget as Element)) return
    event.preventDefault()
    hold.begin()
    clearTimeout(timer)
    timer = setTimeout(() => hold.end(), REST)
    const degrees = event.deltaY * (event.deltaMode ? PIXELS_PER_LINE : 1) * DEGREES_PER_PIXEL
    setChannels(picker, [hue()], [stepValue(readChannel(picker.state, hue()), degrees, hue())])
  }

  return {
    onWheel,
    // After a scroll, WebKit reports a move of no length.
    onPointermove: (move: PointerEvent) => (isPointedAt ||= !!(move.movementX || move.movementY)),
    onPointerleave() {
      isPointedAt = false
      hold.end()
    },
  }
}
