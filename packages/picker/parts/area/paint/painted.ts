import { computed, h, type Ref } from 'vue'
import { definePart } from '../../../../primitives'
import { overlayStyle } from '../../canvas/overlay'
import { usePaintedCanvas, type Painting } from '../../canvas/paint/surface'
import type { Shape } from '../shapes'
import type { Slice } from '../slice'
import { paintSlice } from './cells'

/** Refs, so that a new slice is painted with no render. */
export interface PaintedProps {
  slice: Readonly<Ref<Slice>>
  shape: Readonly<Ref<Shape>>
}

/** The pixels of an area that CSS cannot show. */
export const PaintedSlice = /* @__PURE__ */ definePart<PaintedProps>({
  name: 'PaintedSlice',
  props: { slice: null, shape: null },
  setup(props) {
    const canvas = usePaintedCanvas(
      computed((): Painting => {
        const [slice, shape] = [props.slice.value, props.shape.value]
        return { paint: (image, output) => paintSlice(image, output, slice, shape) }
      }),
    )
    // The shape does its own mirroring.
    const style = overlayStyle(false)
    return () => h('canvas', { ...canvas(), style, 'aria-hidden': true })
  },
})
