import { nextTick, shallowRef, type Ref } from 'vue'
import { clamp, isLocked, placeIn, pointerScale, useDrag, type Point } from '../../primitives'
import { MIN_STOPS } from '../model/types'
import type { GradientContext } from '../root/context'
import { roundPosition } from './stop'

/** How many pixels above or below the bar a stop must be let go to be removed. */
const REMOVE_DISTANCE = 48

const idOf = (thumb: HTMLElement) => +thumb.dataset.stop!

const thumbOf = ({ target }: Event) => (target as Element).closest<HTMLElement>('[data-stop]')

/** What a pointer does on the stop bar: it adds, moves, removes and chooses stops. */
export function useStopsPointer(
  root: GradientContext,
  track: Readonly<Ref<HTMLElement | undefined>>,
  focusSelected: () => void,
) {
  /** The id of the stop that is held. */
  const dragged = shallowRef<number>()
  /** The same, while it is far enough from the bar to be removed. */
  const leaving = shallowRef<number>()
  /** Whether the press made the stop that it holds. */
  let isNew = false
  /** The press on a stop, until it turns into a drag. */
  let tap: { id: number; wasSelected: boolean } | undefined

  const stopWith = (id?: number) => root.stops.value.find((stop) => stop.id === id)

  function end(how: 'commit' | 'cancel') {
    const wasHeld = dragged.value !== undefined
    const gone = how === 'commit' && !isLocked(root) ? stopWith(leaving.value) : undefined
    dragged.value = leaving.value = undefined
    // A stop that came and went in one drag changes nothing.
    const ending = gone && isNew ? 'cancel' : how
    if (gone && !isNew) root.removeStop(gone.id)
    root[ending]()
    if (!wasHeld || !(gone || ending === 'cancel')) return
    tap = undefined
    // Before the thumb that has the focus goes.
    focusSelected()
  }

  function begin(press: PointerEvent) {
    const bar = track.value!
    const scale = pointerScale(bar)
    function offsetAt({ clientX }: Point) {
      const [x] = placeIn(bar, { clientX: clientX / scale, clientY: 0 })
      return (root.rtl() ? 1 - x : x) * 100
    }
    function isOffBar({ clientY }: Point) {
      const { top, bottom } = bar.getBoundingClientRect()
      return Math.max(top - clientY / scale, clientY / scale - bottom) > REMOVE_DISTANCE
    }
    const positionOf = (offset: number) => roundPosition(clamp(offset, 0, 100))

    const thumb = thumbOf(press)
    const start = offsetAt(press)
    const count = root.stops.value.length
    if (thumb) {
      root.select(idOf(thumb))
      focusSelected()
    } else {
      root.addStop(positionOf(start))
      nextTick(focusSelected)
    }
    isNew = root.stops.value.length > count
    // A full bar takes no new stop, so nothing is held.
    if (!thumb && !isNew) return () => {}

    const { id, offset } = root.selected.value
    // A thumb grabbed off-center keeps that distance from the pointer.
    const grab = thumb ? start - clamp(offset, 0, 100) : 0
    let hasMoved = false
    dragged.value = id

    return (point: Point) => {
      const stop = stopWith(id)
      // The app may have written another gradient meanwhile.
      if (!stop) return
      const at = offsetAt(point)
      const isOff = isOffBar(point)
      leaving.value = isOff && root.stops.value.length > MIN_STOPS ? id : undefined
      hasMoved ||= at !== start
      if (hasMoved || isOff) tap = undefined
      if (hasMoved && leaving.value === undefined && typeof stop.position !== 'string')
        root.moveStop(id, positionOf(at - grab))
    }
  }

  const drag = useDrag(
    { ...root, commit: () => end('commit'), cancel: () => end('cancel') },
    begin,
    { swipeScrolls: () => true },
  )

  function onPointerdown(press: PointerEvent) {
    const thumb = thumbOf(press)
    const id = thumb && idOf(thumb)
    tap = id === null ? undefined : { id, wasSelected: id === root.selected.value.id }
    drag.onPointerdown(press)
  }

  /** A click on the selected stop chooses the next one under the pointer, which it may hide. */
  function onClick({ clientX, detail }: MouseEvent) {
    const { id, wasSelected } = tap ?? {}
    tap = undefined
    // A click with no `detail` comes from a key or a script, and has no place.
    if (!wasSelected || !detail || root.disabled()) return
    const x = clientX / pointerScale(track.value!)
    const pile = [...track.value!.querySelectorAll<HTMLElement>('[data-stop]')].filter((thumb) => {
      const { left, right } = thumb.getBoundingClientRect()
      return idOf(thumb) === id || (left <= x && x <= right)
    })
    const next = pile[pile.findIndex((thumb) => idOf(thumb) === id) + 1] ?? pile[0]
    if (!next) return
    root.select(idOf(next))
    focusSelected()
  }

  return { dragged, leaving, listeners: { onPointerdown, onClick } }
}
