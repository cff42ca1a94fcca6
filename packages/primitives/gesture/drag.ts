import type { Ref } from 'vue'
import { listen } from '../page/listen'
import { isLocked, type Gesture } from './gesture'
import { useHold } from './hold'

/** A place in the viewport. */
export interface Point {
  clientX: number
  clientY: number
}

/** What `useDrag` gives. */
export interface Drag {
  dragging: Readonly<Ref<boolean>>
  /** Bind this to the element that starts the drag, and give that element a `touch-action`. */
  onPointerdown(event: PointerEvent): void
}

/** The options of `useDrag`. */
export interface DragOptions {
  /**
   * Leaves a vertical swipe to the page, on an element with `touch-action: pan-y`. For a finger or
   * a pen, `begin` then waits for a tap or a move sideways, so its event has no `currentTarget`.
   */
  swipeScrolls?(): boolean
}

/** How many pixels a finger moves before its direction counts. */
const SLOP = 8

/** Whether the page's latest drag is still under way. */
let isAnyDragging: Ref<boolean> | undefined

/**
 * Follows one pointer from press to release. `begin` runs on the press and returns what to do on
 * each move. Release and `pointercancel` commit; Escape cancels.
 */
export function useDrag(
  gesture: Gesture,
  begin: (event: PointerEvent) => (point: Point) => void,
  { swipeScrolls }: DragOptions = {},
): Drag {
  const hold = useHold(gesture)
  const dragging = hold.isHeld

  function onPointerdown(press: PointerEvent) {
    // The first finger may only be resting somewhere, and then this one drags.
    const isExtraFinger = press.pointerType === 'touch' && !press.isPrimary && isAnyDragging?.value
    // Ctrl+click is the right click of macOS.
    if (press.button || press.ctrlKey || isExtraFinger || dragging.value || isLocked(gesture))
      return
    // Stops text selection, and leaves focus to `begin`.
    press.preventDefault()

    const element = press.currentTarget as Element
    // The element's own window, which is not this script's when it is mounted into an iframe.
    const view = element.ownerDocument.defaultView!
    // Ends what is still open, such as a wheel gesture, so that Escape undoes this drag alone.
    gesture.commit()
    try {
      // Keeps the events coming over iframes and outside the window.
      element.setPointerCapture(press.pointerId)
    } catch {
      // The pointer is gone already, or the event was made by a script.
    }

    hold.begin()
    isAnyDragging = dragging
    const follow = <E extends Event>(target: EventTarget, type: string, run: (event: E) => void) =>
      hold.onEnd(listen(target, type, run, true))

    let point: Point = press
    const mayScroll = ['touch', 'pen'].includes(press.pointerType) && swipeScrolls?.()
    let move = mayScroll ? undefined : begin(press)
    // Its first change may have locked or unmounted the control.
    if (!dragging.value) return
    follow(view, 'pointermove', (event: PointerEvent) => {
      if (event.pointerId !== press.pointerId) return
      if (!move) {
        const across = Math.abs(event.clientX - press.clientX)
        const down = Math.abs(event.clientY - press.clientY)
        if (Math.max(across, down) < SLOP) return
        if (down > across) return hold.end()
        move = begin(press)
      }
      if (dragging.value) move((point = event))
    })
    // Scrolling moves the element under a still pointer. The event does not leave a shadow root.
    for (const target of new Set([view.document, element.getRootNode()])) {
      follow(target, 'scroll', () => move?.(point))
    }
    for (const type of ['pointerup', 'pointercancel', 'lostpointercapture']) {
      follow(view, type, (event: PointerEvent) => {
        if (event.pointerId !== press.pointerId) return
        const isTap = !move && type === 'pointerup'
        if (isTap) begin(press)
        // The browser may take a swipe that began sideways for a scroll after all.
        hold.end(mayScroll && type === 'pointercancel' ? 'cancel' : 'commit')
      })
    }
    follow(view, 'keydown', (event: KeyboardEvent) => {
      if (event.key !== 'Escape') return
      // This Escape is the drag's: a dialog around it stays open.
      event.preventDefault()
      event.stopImmediatePropagation()
      hold.end('cancel')
    })
  }

  return { dragging, onPointerdown }
}
