import {
  computed,
  defineAsyncComponent,
  h,
  shallowRef,
  watch,
  type Component,
  type SetupContext,
} from 'vue'
import { hsv, toCss } from '../../../color'
import { createLoader, definePart, useThemeSlots, type None, type Part } from '../../../primitives'
import { HSL_CHANNELS, HSV_CHANNELS } from '../../channel/narrow'
import { usePart } from '../../root/context'
import { useCanvas, type Plane } from './use-canvas'
import { CANVAS_PROPS, type CanvasSlots, type ColorPickerCanvasProps } from './types'

/** A canvas whose `OK` types are painted by the component that `load` gives. */
export function defineCanvas(
  load: () => Promise<Component>,
): Part<ColorPickerCanvasProps, None, CanvasSlots> {
  const painter = createLoader(load)
  /** Empty while the code is missing. The canvas then shows the plane that needs none. */
  const Loaded = (props: object, { slots }: Pick<SetupContext, 'slots'>) => {
    const component = painter.code()
    return component && h(component, props, slots)
  }
  Loaded.inheritAttrs = false
  // An async component, so that a server waits for it and a browser hydrates it once it is there.
  const PaintedCanvas = defineAsyncComponent({
    // It never fails, as Vue would log that and not tell the root.
    loader: () => Promise.allSettled([painter.load()]).then(() => Loaded),
    delay: 0,
    // Holds the canvas's place, so nothing jumps.
    loadingComponent: () => h('div', { class: useThemeSlots('canvas', {})('root') }),
  })

  return definePart<ColorPickerCanvasProps, None, CanvasSlots>({
    name: 'ColorPickerCanvas',
    props: CANVAS_PROPS,
    setup(props, { slots }) {
      const [picker, classes] = usePart('canvas', props)
      const isPainted = () => props.type?.startsWith('OK')
      const hasFailed = shallowRef(false)
      function loadPainter() {
        if (!isPainted()) return
        painter.load().catch((error) => {
          hasFailed.value = true
          picker.reportFailedLoad(error)
        })
      }
      watch(() => props.type, loadPainter, { immediate: true })

      const isHsl = () => props.type === 'HSL'
      const render = useCanvas(
        picker,
        classes,
        props,
        slots,
        () => (isHsl() ? HSL_CHANNELS : HSV_CHANNELS) as Plane,
      )

      const background = computed(() => {
        const hue = toCss({
          space: hsv,
          coords: [picker.state.coordsIn(hsv)[0], 100, 100],
          alpha: 1,
        })
        const [shade, start] = isHsl()
          ? ['#fff,#fff0 50%,#0000 50%,#000', 'gray']
          : ['#0000,#000', '#fff']
        return `linear-gradient(${shade}),linear-gradient(${picker.rtl() ? 270 : 90}deg,${start},${hue})`
      })

      return () =>
        isPainted() && (painter.code() || !hasFailed.value)
          ? h(PaintedCanvas, { ...props }, slots)
          : render(isHsl() ? 'HSL' : 'HSV', `background:${background.value}`, slots.default?.({}))
    },
  })
}
