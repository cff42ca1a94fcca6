import { useEventListener } from '@vueuse/core'
import { computed, h, onMounted, shallowRef, watch } from 'vue'
import { clamp, definePart, flag, hasFocus, isLocked, renderButton } from '../../../primitives'
import { renderIcon } from '../button/icon-button'
import { useFileIntake } from '../file/intake'
import { disabledWhen, usePart } from '../../root/context'
import type { UiProps } from '../../root/theme-slots'
import { useSwatchList } from '../swatch/list'
import { mainColors } from './pixels'
import { ImageStage } from './stage'
import { useImage } from './use-image'

/** The props of `ColorPickerImage`. */
export interface ColorPickerImageProps extends UiProps<'image'> {
  /** The image's address, or a file. One on another origin has to allow CORS. */
  src?: string | Blob | null
  /**
   * With `use-credentials`, cookies go to another origin too.
   * @default 'anonymous'
   */
  crossorigin?: 'anonymous' | 'use-credentials'
  /**
   * Lets the user choose, drop or paste an image.
   * @default true
   */
  choosable?: boolean
  /** How many of the image's main colors show as swatches, up to 256. By default none. */
  swatches?: number
  /** Stops all interaction in this part. */
  disabled?: boolean
}

/** The events of `ColorPickerImage`. */
export interface ColorPickerImageEmits {
  /** An image is on show. It carries the size in pixels, upright. */
  load: [size: { width: number; height: number }]
  /** An image was unreadable, cross-origin or too large. The image and the color from before stay. */
  error: [error: Error]
  /** A swatch has been applied and committed. */
  select: [value: string]
}

interface ImageSlots {
  /** Replaces the button's icon and text. */
  default: Record<never, never>
}

const ICON =
  'M3.5 3h9a1 1 0 0 1 1 1v8a1 1 0 0 1-1 1h-9a1 1 0 0 1-1-1V4a1 1 0 0 1 1-1zM2.5 11l3.5-3.5 5 5.5M9.5 10.5l1.5-1.5 2.5 2.5M10.5 6h.01'

/** Picks a pixel from an image, with a loupe, and keeps the alpha. The image never leaves the page. */
export const ColorPickerImage = /* @__PURE__ */ definePart<
  ColorPickerImageProps,
  ColorPickerImageEmits,
  ImageSlots
>({
  name: 'ColorPickerImage',
  props: {
    src: null,
    crossorigin: String,
    choosable: { type: Boolean, default: true },
    swatches: Number,
    disabled: Boolean,
    ui: Object,
  },
  emits: ['load', 'error', 'select'],
  setup(props, { emit, slots }) {
    const [picker, classes] = usePart('image', props)
    const gesture = disabledWhen(picker, () => props.disabled)
    const element = shallowRef<HTMLElement>()
    const hasFailed = shallowRef(false)
    const failure = () => picker.label('imageFailed', 'This image cannot be read, or is too large')

    const { bitmap, open, isLoading } = useImage({
      page: () => element.value!.ownerDocument,
      crossOrigin: () => props.crossorigin ?? 'anonymous',
      onLoad({ width, height }) {
        hasFailed.value = false
        emit('load', { width, height })
      },
      onError(error) {
        hasFailed.value = true
        picker.announce(failure())
        emit('error', error)
      },
    })
    function openSrc() {
      hasFailed.value = false
      open(props.src)
    }
    onMounted(openSrc)
    watch(() => props.src, openSrc, { flush: 'post' })

    const intake = useFileIntake({
      zone: () => (props.choosable ? element.value : undefined),
      isLocked: () => isLocked(gesture),
      take: open,
    })

    function onPaste(event: ClipboardEvent) {
      const data = event.clipboardData
      const file = [...(data?.files ?? [])].find(({ type }) => type.startsWith('image/'))
      // Cells from a spreadsheet come with a picture of them. Elsewhere in the picker, their text is meant.
      const isMeant =
        hasFocus(element.value) || (hasFocus(picker.element.value) && !data?.getData('text/plain'))
      if (!file || !isMeant || event.defaultPrevented || isLocked(gesture)) return
      event.preventDefault()
      open(file)
    }
    // On the document, as Firefox sends it to the body, and before the root reads it as a color.
    const pasteTarget = () => (props.choosable ? element.value?.ownerDocument : undefined)
    useEventListener(pasteTarget, 'paste', onPaste, { capture: true })

    const colors = computed(() => {
      const count = clamp(Math.floor(props.swatches || 0), 0, 256)
      return bitmap.value && count
        ? mainColors(bitmap.value, count).map((color) => ({ color }))
        : []
    })
    const list = useSwatchList(
      { ...picker, ...gesture },
      { colors: () => colors.value, select: (color) => emit('select', color) },
    )

    const renderChooser = () => [
      renderButton(
        {},
        {
          class: classes('choose', 'button'),
          'data-part': 'choose',
          disabled: isLocked(gesture),
          onClick: intake.choose,
        },
        slots.default?.({}) ?? [
          renderIcon(ICON),
          picker.label('chooseImage', 'Choose, drop or paste an image'),
        ],
      ),
      intake.renderInput('image/*'),
    ]

    return () =>
      h(
        'div',
        {
          ref: element,
          class: classes('root'),
          'aria-busy': isLoading() || undefined,
          'data-part': 'image',
          'data-empty': flag(!bitmap.value),
          'data-dropping': flag(intake.isDropping.value),
          'data-disabled': flag(gesture.disabled()),
        },
        [
          bitmap.value && h(ImageStage, { picker, gesture, classes, bitmap: bitmap.value }),
          list.render({
            class: classes('swatches'),
            'aria-label': picker.label('imageColors', 'Colors of the image'),
          }),
          props.choosable && renderChooser(),
          hasFailed.value &&
            h(
              'div',
              { class: classes('message'), 'data-part': 'message', 'data-error': '' },
              failure(),
            ),
        ],
      )
  },
})
