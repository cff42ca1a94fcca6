import { computed, h, type VNodeChild } from 'vue'
import { round, type Space } from '../../../color'
import { definePart, type None, type Part } from '../../../primitives'
import { readChannel } from '../../channel/channel'
import { gamutOf } from '../../channel/gamut'
import { usePart, type PartClasses, type Picker } from '../../root/context'
import { useCanvas, type Plane } from './use-canvas'
import { overlayStyle } from './overlay'
import { usePaintedCanvas, type Painting } from './paint/surface'
import {
  CANVAS_PROPS,
  type CanvasSlots,
  type CanvasType,
  type ColorPickerCanvasProps,
} from './types'

/** What a plane shows at the moment. */
export interface Slice {
  plane: Plane
  hue: number
  gamut: Space
}

/** A canvas type that is painted pixel by pixel. */
export interface PaintedType {
  plane(picker: Picker): Plane
  painting(slice: Slice): Painting
  /** Drawn over the paint. */
  lines?(slice: Slice, classes: PartClasses<'canvas'>, rtl: boolean): VNodeChild
}

export const definePaintedCanvas = (
  typeNamed: (name?: CanvasType) => PaintedType,
): Part<ColorPickerCanvasProps, None, CanvasSlots> =>
  definePart<ColorPickerCanvasProps, None, CanvasSlots>({
    name: 'ColorPickerCanvas',
    props: CANVAS_PROPS,
    setup(props, { slots }) {
      const [picker, classes] = usePart('canvas', props)
      const type = computed(() => typeNamed(props.type))
      const plane = computed(() => type.value.plane(picker))
      const render = useCanvas(picker, classes, props, slots, () => plane.value)
      // Each by itself, so that a drag which keeps them paints nothing.
      const hue = computed(() => round(readChannel(picker.state, plane.value[0]), 6))
      const gamut = computed(() => gamutOf(picker))
      const slice = computed(() => ({ plane: plane.value, hue: hue.value, gamut: gamut.value }))
      const canvas = usePaintedCanvas(computed(() => type.value.painting(slice.value)))
      const lines = computed(() => type.value.lines?.(slice.value, classes, picker.rtl()))

      return () =>
        render(props.type, '', [
          h('canvas', { ...canvas(), style: overlayStyle(picker.rtl()), 'aria-hidden': true }),
          lines.value,
          slots.default?.({}),
        ])
    },
  })
