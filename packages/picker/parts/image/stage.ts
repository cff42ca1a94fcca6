import { useTimeoutFn } from '@vueuse/core'
import { computed, h, shallowRef, watch } from 'vue'
import { toCss } from '../../../color'
import {
  clamp,
  definePart,
  flag,
  isLocked,
  useSlider,
  type Gesture,
  type Slider,
} from '../../../primitives'
import type { PartClasses, Picker } from '../../root/context'
import { alphaOfPick } from '../../root/entry'
import { thumbColor, useThumb } from '../slider/thumb'
import { useLoupe } from './loupe'
import { usePicture } from './picture'
import { readPixel, type Place } from './pixels'
import { useView } from './view'
import { sharesIn, useZoomInput } from './zoom-input'

interface StageProps {
  picker: Picker
  gesture: Gesture
  classes: PartClasses<'image'>
  bitmap: ImageBitmap
}

/** How long a finger's pick waits for a second finger, in milliseconds. */
const PINCH_WAIT = 150

/** The image as an area with a thumb. Its own component, so that hovering renders nothing else. */
export const ImageStage = /* @__PURE__ */ definePart<StageProps>({
  name: 'ColorPickerImageStage',
  props: { picker: null, gesture: null, classes: null, bitmap: null },
  setup(props) {
    const { picker, gesture, classes } = props
    const element = shallowRef<HTMLElement>()
    const sizes = (): Place => [props.bitmap.width, props.bitmap.height]
    const view = useView(element, sizes)
    const picked = shallowRef<Place>()
    const place = computed(() => picked.value ?? (sizes().map((size) => size >> 1) as Place))
    const pixel = computed(() => readPixel(props.bitmap, place.value))
    /** Where the mouse is, in shares of the stage, so that the loupe follows a zoom. */
    const hovered = shallowRef<Place>()
    const isKeyed = shallowRef(false)
    /** Where the thumb was before the edit that is under way. */
    let before: { place?: Place } | undefined
    let isCoarse = false
    /** Whether the thumb has moved and the color has yet to follow. */
    let isPickDue = false
    const pinchWait = useTimeoutFn(applyPick, PINCH_WAIT, { immediate: false })

    watch(
      () => props.bitmap,
      () => {
        picked.value = hovered.value = before = undefined
        view.reset()
      },
    )

    const onImage = (point: number[]) =>
      point.map((value, i) => clamp(Math.floor(value), 0, sizes()[i] - 1)) as Place
    /** A slider's vertical axis grows upward. */
    const flipped = (y: number) => props.bitmap.height - 1 - y

    const middleOf = ([x, y]: Place): Place => [x + 0.5, y + 0.5]

    function pick(next: Place) {
      if (!slider.dragging.value) view.reveal(middleOf(next))
      before ??= { place: picked.value }
      picked.value = next
      isPickDue = true
      if (!pinchWait.isPending.value) applyPick()
    }

    function applyPick() {
      if (!isPickDue) return
      isPickDue = false
      // As with the eye dropper, the alpha stays. A clear pixel has no color to give.
      if (pixel.value.alpha && !isLocked(gesture))
        picker.set({ ...pixel.value, alpha: alphaOfPick(picker) })
    }

    const edit: Gesture = {
      ...gesture,
      commit() {
        applyPick()
        before = undefined
        gesture.commit()
      },
      cancel() {
        isPickDue = false
        if (before) picked.value = before.place
        before = undefined
        gesture.cancel()
      },
    }

    const zoomInput = useZoomInput(view, {
      isLocked: () => isLocked(gesture),
      thumb: () => middleOf(place.value),
      // The first finger has moved the thumb, and may have picked a color.
      onPinch: edit.cancel,
      onKeyZoom: () => picker.announce(`${Math.round(view.zoom.value * 100)}%`),
    })

    /** The slider takes the stage for the whole image, so a pointer's place is fitted into the part on show. */
    function underPointer(point: Place): Place {
      // Just short of the far edge, where the next pixel starts.
      const shares = point.map((value, i) => Math.min(value / sizes()[i], 0.9999)) as Place
      return view.zoom.value > 1 ? view.pointAt(shares) : point
    }

    function thumbPlace() {
      const shares = view.sharesOf(middleOf(place.value))
      const [left, top] = shares.map((share) => `${clamp(share, 0, 1) * 100}%`)
      return { left, top }
    }

    const slider = useSlider(edit, {
      axes: () =>
        sizes().map((size, i) => ({
          // A pixel reaches half a step to each side of its number.
          min: -0.5,
          max: size - 0.5,
          step: isCoarse ? Math.ceil(size / 200) : 1,
          value: i ? flipped(place.value[1]) : place.value[0],
          vertical: !!i,
          label: i ? picker.label('imageRow', 'Row') : picker.label('imageColumn', 'Column'),
          valueText: `${place.value[i] + 1}, ${picker.nameOf(pixel.value)}`,
        })),
      set([x = place.value[0], y = flipped(place.value[1])]) {
        if (zoomInput.isPinching.value) return
        const point = middleOf([x, flipped(y)])
        pick(onImage(slider.dragging.value ? underPointer(point) : point))
      },
      liveStyle: () => ({ ...thumbPlace(), ...thumbColor(toCss(pixel.value)) }),
    })
    const inputs: Slider['inputs'] = () =>
      slider.inputs().map((input, i) => ({ ...input, min: 0, max: sizes()[i] - 1, step: 1 }))
    const thumb: Slider['thumb'] = (style) => ({
      ...slider.thumb(style),
      'data-idle': flag(!picked.value || !view.shows(middleOf(place.value))),
    })
    const renderThumb = useThumb({ ...slider, inputs, thumb }, classes)
    const renderPicture = usePicture(classes, () => props.bitmap, view)

    function magnified(): Place | undefined {
      if (zoomInput.isPinching.value) return
      if (slider.dragging.value) return place.value
      if (isKeyed.value) return view.shows(middleOf(place.value)) ? place.value : undefined
      if (hovered.value && !gesture.disabled()) return onImage(view.pointAt(hovered.value))
    }
    const renderLoupe = useLoupe(classes, () => props.bitmap, view, magnified)

    function onPointermove(event: PointerEvent) {
      if (event.pointerType === 'touch') return
      hovered.value = sharesIn(element.value!, event)
      isKeyed.value = false
    }

    function onPointerdownCapture({ pointerType }: PointerEvent) {
      isKeyed.value = false
      if (pointerType === 'touch') pinchWait.start()
    }

    function onKeydownCapture(event: KeyboardEvent) {
      // Ten pixels would be next to nothing on a photo.
      isCoarse = event.shiftKey || event.key.startsWith('Page')
      isKeyed.value = true
      zoomInput.onKeydown(event)
      if (event.key !== 'Enter' && event.key !== ' ') return
      event.preventDefault()
      if (isLocked(gesture) || slider.dragging.value) return
      pick(place.value)
      edit.commit()
    }

    return () => {
      const [width, height] = sizes()
      const limit = 'var(--tk-image-height,100vh)'
      // A tall image leaves room at its sides, which it takes up as it is zoomed.
      const box = `width:min(100%,${limit}*${(view.zoom.value * width) / height});aspect-ratio:${width}/${height};max-height:${limit};min-width:24px;min-height:24px`
      return h(
        'div',
        {
          ...slider.root(`position:relative;${box}`),
          ...zoomInput.listeners,
          ref: element,
          class: classes('stage'),
          'aria-label': picker.label('image', 'Pick a color from the image'),
          'data-part': 'stage',
          'data-zoomed': flag(view.zoom.value > 1),
          onPointermove,
          onPointerleave: () => (hovered.value = undefined),
          onPointerdownCapture,
          onKeydownCapture,
          onFocusout: ({ relatedTarget, currentTarget }: FocusEvent) =>
            (isKeyed.value &&= (currentTarget as Node).contains(relatedTarget as Node | null)),
        },
        [
          renderPicture(),
          // A press on the thumb picks the pixel under the pointer too, and does not grab it.
          renderThumb('pointer-events:none'),
          renderLoupe(),
        ],
      )
    }
  },
})
