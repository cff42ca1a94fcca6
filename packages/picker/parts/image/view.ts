import { useElementSize } from '@vueuse/core'
import { computed, shallowRef, type Ref } from 'vue'
import { clamp } from '../../../primitives'
import type { Place } from './pixels'

/** At the greatest zoom, this many pixels show along the image's longer side. */
const FEWEST_PIXELS = 16
/** The share of the stage that `reveal` keeps between a point and the edge. */
const MARGIN = 0.1

const eachAxis = (value: (axis: number) => number): Place => [value(0), value(1)]

export type View = ReturnType<typeof useView>

/**
 * The part of an image that the stage shows. A point is in the image's pixels, and shares are of the
 * stage's width and height.
 */
export function useView(stage: Ref<HTMLElement | undefined>, sizes: () => Place) {
  const box = useElementSize(stage)
  const zoom = shallowRef(1)
  const center = shallowRef<Place>([0, 0])

  const span = computed((): Place => {
    const [width, height] = sizes()
    if (zoom.value === 1) return [width, height]
    // The stage of a tall image grows wider, and so shows more than its share.
    const widened = (height * box.width.value) / box.height.value || 0
    return [Math.min(Math.max(width, widened) / zoom.value, width), height / zoom.value]
  })
  const start = computed(() =>
    eachAxis((i) => clamp(center.value[i] - span.value[i] / 2, 0, sizes()[i] - span.value[i])),
  )

  const pointAt = (shares: Place) => eachAxis((i) => start.value[i] + shares[i] * span.value[i])
  const sharesOf = (point: Place) => eachAxis((i) => (point[i] - start.value[i]) / span.value[i])

  /** Brings a point to a place on the stage, as far as the image's edges allow. */
  function moveTo(point: Place, shares: Place, nextZoom = zoom.value) {
    zoom.value = clamp(nextZoom, 1, Math.max(Math.max(...sizes()) / FEWEST_PIXELS, 1))
    center.value = eachAxis((i) => point[i] + (0.5 - shares[i]) * span.value[i])
  }

  const shows = (point: Place) => sharesOf(point).every((share) => share >= 0 && share <= 1)

  return {
    box,
    zoom,
    start,
    span,
    pointAt,
    sharesOf,
    shows,
    moveTo,
    /** Moves on by shares of the stage. Gives whether there was anywhere to go. */
    pan(by: Place): boolean {
      const before = start.value
      moveTo(pointAt(by), [0, 0])
      return start.value.some((value, i) => Math.abs(value - before[i]) > 1e-6)
    },
    reveal(point: Place) {
      const shares = sharesOf(point)
      moveTo(
        point,
        eachAxis((i) => clamp(shares[i], MARGIN, 1 - MARGIN)),
      )
    },
    reset: () => void (zoom.value = 1),
  }
}
