import { computed, h } from 'vue'
import { definePart } from '../../../../primitives'
import { overlayStyle } from '../../canvas/overlay'
import { usePaintedCanvas, type Painting } from '../../canvas/paint/surface'
import type { Shape } from '../shapes'
import type { Slice } from '../slice'
import { paintSlice } from './cells'

/** The pixels of an area that CSS cannot show. */
export const PaintedSlice = /* @__PURE__ */ definePart<{ slice: Slice; shape: Shape }>({
  name: 'PaintedSlice',
  props: { slice: null, shape: null },
  setup(props) {
    const canvas = usePaintedCanvas(
      computed((): Painting => {
        const { slice, shape } = props
        return { paint: (image, output) => paintSlice(image, output, slice, shape) }
      }),
    )
    // The shape does its own mirroring.
    const style = overlayStyle(false)
    return () => h('canvas', { ...canvas(), style, 'aria-hidden': true })
  },
})
