import { computed, h, shallowRef, watch, watchPostEffect } from 'vue'
import { toCss } from '../../../color'
import {
  clamp,
  definePart,
  flag,
  isLocked,
  placeIn,
  pointerScale,
  useSlider,
  type Gesture,
  type Slider,
} from '../../../primitives'
import type { PartClasses, Picker } from '../../root/context'
import { alphaOfPick } from '../../root/entry'
import { thumbColor, useThumb } from '../slider/thumb'
import { CHECKERBOARD } from '../swatch/checkerboard'
import { useLoupe } from './loupe'
import { displayContext, readPixel, sizeWithin, type Place } from './pixels'

interface StageProps {
  picker: Picker
  gesture: Gesture
  classes: PartClasses<'image'>
  bitmap: ImageBitmap
}

/** The longer side of the copy on show. Picks come from the image itself. */
const SHOWN_SIZE = 1600
/** Up to this size, an image is pixel art or an icon, and is enlarged without blur. */
const BLOCKY_SIZE = 200

/** The image as an area with a thumb. Its own component, so that hovering renders nothing else. */
export const ImageStage = /* @__PURE__ */ definePart<StageProps>({
  name: 'ColorPickerImageStage',
  props: { picker: null, gesture: null, classes: null, bitmap: null },
  setup(props) {
    const { picker, gesture, classes } = props
    const canvas = shallowRef<HTMLCanvasElement>()
    const sizes = (): Place => [props.bitmap.width, props.bitmap.height]
    const picked = shallowRef<Place>()
    const place = computed(() => picked.value ?? (sizes().map((size) => size >> 1) as Place))
    const pixel = computed(() => readPixel(props.bitmap, place.value))
    const hovered = shallowRef<Place>()
    const isKeyed = shallowRef(false)
    /** Where the thumb was before the edit that is under way. */
    let before: { place?: Place } | undefined
    let isCoarse = false

    watch(
      () => props.bitmap,
      () => (picked.value = hovered.value = before = undefined),
    )
    watchPostEffect(() => {
      const [width, height] = sizeWithin(props.bitmap, SHOWN_SIZE)
      if (!canvas.value) return
      const context = displayContext(Object.assign(canvas.value, { width, height }))
      context.imageSmoothingQuality = 'high'
      context.drawImage(props.bitmap, 0, 0, width, height)
    })

    const onImage = (point: number[]) =>
      point.map((value, i) => clamp(Math.floor(value), 0, sizes()[i] - 1)) as Place
    /** A slider's vertical axis grows upward. */
    const flipped = (y: number) => props.bitmap.height - 1 - y

    function pick(next: Place) {
      before ??= { place: picked.value }
      picked.value = next
      // As with the eye dropper, the alpha stays. A clear pixel has no color to give.
      if (pixel.value.alpha) picker.set({ ...pixel.value, alpha: alphaOfPick(picker) })
    }

    const edit: Gesture = {
      ...gesture,
      commit() {
        before = undefined
        gesture.commit()
      },
      cancel() {
        if (before) picked.value = before.place
        before = undefined
        gesture.cancel()
      },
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
      set: ([x = place.value[0], y = flipped(place.value[1])]) =>
        pick(onImage([x + 0.5, flipped(y) + 0.5])),
      liveStyle: () => thumbColor(toCss(pixel.value)),
    })
    const inputs: Slider['inputs'] = () =>
      slider.inputs().map((input, i) => ({ ...input, min: 0, max: sizes()[i] - 1, step: 1 }))
    const thumb: Slider['thumb'] = (style) => ({
      ...slider.thumb(style),
      'data-idle': flag(!picked.value),
    })
    const renderThumb = useThumb({ ...slider, inputs, thumb }, classes)
    const renderLoupe = useLoupe(
      classes,
      () => props.bitmap,
      () =>
        slider.dragging.value || isKeyed.value
          ? place.value
          : gesture.disabled()
            ? undefined
            : hovered.value,
    )

    function onPointermove({ currentTarget, clientX, clientY, pointerType }: PointerEvent) {
      if (pointerType === 'touch') return
      const scale = pointerScale(currentTarget as HTMLElement)
      const shares = placeIn(currentTarget as HTMLElement, {
        clientX: clientX / scale,
        clientY: clientY / scale,
      })
      hovered.value = onImage(shares.map((share, i) => share * sizes()[i]))
      isKeyed.value = false
    }

    function onKeydownCapture(event: KeyboardEvent) {
      // Ten pixels would be next to nothing on a photo.
      isCoarse = event.shiftKey || event.key.startsWith('Page')
      isKeyed.value = true
      if (event.key !== 'Enter' && event.key !== ' ') return
      event.preventDefault()
      if (isLocked(gesture) || slider.dragging.value) return
      pick(place.value)
      edit.commit()
    }

    return () => {
      const [width, height] = sizes()
      const box = `width:min(100%,var(--tk-image-height,100vh)*${width / height});aspect-ratio:${width}/${height};min-width:24px;min-height:24px`
      const rendering = Math.max(width, height) > BLOCKY_SIZE ? 'auto' : 'pixelated'
      return h(
        'div',
        {
          ...slider.root(`position:relative;${box}`),
          class: classes('stage'),
          'aria-label': picker.label('image', 'Pick a color from the image'),
          'data-part': 'stage',
          onPointermove,
          onPointerleave: () => (hovered.value = undefined),
          onPointerdownCapture: () => (isKeyed.value = false),
          onKeydownCapture,
          onFocusout: ({ relatedTarget, currentTarget }: FocusEvent) =>
            (isKeyed.value &&= (currentTarget as Node).contains(relatedTarget as Node | null)),
        },
        [
          h('canvas', {
            ref: canvas,
            class: classes('picture'),
            'aria-hidden': true,
            style: `position:absolute;inset:0;width:100%;height:100%;image-rendering:${rendering};background:${CHECKERBOARD}`,
          }),
          // A press on the thumb picks the pixel under the pointer too, and does not grab it.
          renderThumb('pointer-events:none'),
          renderLoupe(),
        ],
      )
    }
  },
})
