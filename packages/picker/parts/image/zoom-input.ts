import { shallowRef } from 'vue'
import { placeIn, pointerScale, type Point } from '../../../primitives'
import type { Place } from './pixels'
import type { View } from './view'

interface ZoomOptions {
  isLocked(): boolean
  /** The point that the keys zoom around. */
  thumb(): Place
  /** A second finger has landed. */
  onPinch(): void
  onKeyZoom(): void
}

const KEY_ZOOMS = new Map([
  ['+', 2],
  ['=', 2],
  ['-', 0.5],
  ['0', 0],
])
const KEY_PANS = new Map<string, Place>([
  ['ArrowLeft', [-0.25, 0]],
  ['ArrowRight', [0.25, 0]],
  ['ArrowUp', [0, -0.25]],
  ['ArrowDown', [0, 0.25]],
])
/** The pixels that a wheel's line or page counts for. */
const LINE = 16
/** A trackpad's pinch sends many small steps. A mouse's notch is cut down to this one. */
const LARGEST_WHEEL_STEP = 40

/** Where a pointer is, in shares of the stage. */
export function sharesIn(stage: HTMLElement, { clientX, clientY }: Point): Place {
  const scale = pointerScale(stage)
  return placeIn(stage, { clientX: clientX / scale, clientY: clientY / scale })
}

/** The middle of the first two fingers on the stage, and how far apart they are. */
function fingersOf({ touches, currentTarget }: TouchEvent) {
  const stage = currentTarget as HTMLElement
  const fingers = [...touches].filter(({ target }) => stage.contains(target as Node))
  if (!fingers.length) return
  const [one, other = one] = fingers
  return {
    middle: sharesIn(stage, {
      clientX: (one.clientX + other.clientX) / 2,
      clientY: (one.clientY + other.clientY) / 2,
    }),
    gap: Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY),
  }
}

/**
 * Zooms and pans a view by pinch, wheel and keys. One finger is the stage's own drag; touch events
 * list all the fingers, so none has to be followed here.
 */
export function useZoomInput(view: View, { isLocked, thumb, onPinch, onKeyZoom }: ZoomOptions) {
  /** From the second finger's press until the last one lifts. */
  const isPinching = shallowRef(false)
  /** What the fingers held when one last came or went. */
  let grip: { point: Place; gap: number; zoom: number } | undefined

  function onFingersChange(event: TouchEvent) {
    const fingers = isLocked() ? undefined : fingersOf(event)
    const wasPinching = isPinching.value
    isPinching.value = !!fingers && (wasPinching || fingers.gap > 0)
    grip = fingers && {
      point: view.pointAt(fingers.middle),
      gap: fingers.gap,
      zoom: view.zoom.value,
    }
    if (isPinching.value && !wasPinching) onPinch()
  }

  function onTouchmove(event: TouchEvent) {
    const fingers = isPinching.value && fingersOf(event)
    if (!fingers || !grip) return
    view.moveTo(grip.point, fingers.middle, grip.zoom * (grip.gap ? fingers.gap / grip.gap : 1))
  }

  function onWheel(event: WheelEvent) {
    if (isLocked()) return
    const stage = event.currentTarget as HTMLElement
    const unit = event.deltaMode ? LINE : 1
    const [x, y] = [event.deltaX * unit, event.deltaY * unit]
    if (event.ctrlKey || event.metaKey) {
      event.preventDefault()
      const shares = sharesIn(stage, event)
      const step = Math.sign(y) * Math.min(Math.abs(y), LARGEST_WHEEL_STEP)
      view.moveTo(view.pointAt(shares), shares, view.zoom.value * Math.exp(-step / 100))
    } else if (view.zoom.value > 1) {
      // With Shift, a wheel that has one direction goes sideways.
      const [across, down] = event.shiftKey && !x ? [y, 0] : [x, y]
      // At the image's edge, the page scrolls on.
      if (view.pan([across / stage.offsetWidth, down / stage.offsetHeight])) event.preventDefault()
    }
  }

  function onKeydown(event: KeyboardEvent) {
    if (isLocked() || event.altKey) return
    const hasCommand = event.ctrlKey || event.metaKey
    const factor = KEY_ZOOMS.get(event.key)
    const by = KEY_PANS.get(event.key)
    // Ctrl with plus or minus stays the browser's own zoom.
    if (factor !== undefined && !hasCommand) {
      event.preventDefault()
      const shares: Place = view.shows(thumb()) ? view.sharesOf(thumb()) : [0.5, 0.5]
      view.moveTo(view.pointAt(shares), shares, view.zoom.value * factor)
      onKeyZoom()
    } else if (by && hasCommand && view.zoom.value > 1) {
      event.preventDefault()
      view.pan(by)
    }
  }

  return {
    isPinching,
    onKeydown,
    listeners: {
      onTouchstartPassive: onFingersChange,
      onTouchmovePassive: onTouchmove,
      onTouchend: onFingersChange,
      onTouchcancel: onFingersChange,
      onWheel,
    },
  }
}
