import { computed, defineAsyncComponent, h, type Component } from 'vue'
import { hsv, toCss } from '../../../color'
import { definePart, useThemeSlots, type None, type Part } from '../../../primitives'
import { HSL_CHANNELS, HSV_CHANNELS } from '../../channel/narrow'
import { usePart } from '../../root/context'
import { useArea, type Plane } from './area'
import { CANVAS_PROPS, type CanvasSlots, type ColorPickerCanvasProps } from './types'

/** A canvas whose `OK` types are painted by the component that `load` gives. */
export function defineCanvas(
  load: () => Promise<Component>,
): Part<ColorPickerCanvasProps, None, CanvasSlots> {
  // An async component, so that a server waits for it and a browser hydrates it once it is there.
  const PaintedCanvas = defineAsyncComponent({
    loader: load,
    delay: 0,
    // Holds the canvas's place, so nothing jumps.
    loadingComponent: () => h('div', { class: useThemeSlots('canvas', {})('root') }),
  })

  return definePart<ColorPickerCanvasProps, None, CanvasSlots>({
    name: 'ColorPickerCanvas',
    props: CANVAS_PROPS,
    setup(props, { slots }) {
      const [picker, classes] = usePart('canvas', props)
      const isHsl = () => props.type === 'HSL'
      const render = useArea(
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
        props.type?.startsWith('OK')
          ? h(PaintedCanvas, { ...props }, slots)
          : render(background.value, slots.default?.({}))
    },
  })
}
