import { computed, h, onMounted, shallowRef, watch, type Ref, type VNode } from 'vue'
import { createLoader } from '../../../primitives'
import type { PartClasses, Picker } from '../../root/context'
import { exactBackground, percent } from './background'
import type { Shape } from './shapes'
import type { Slice } from './slice'

const painter = /* @__PURE__ */ createLoader(() => import('./paint/painted'))

/** Returns what renders an area's colors: with CSS where that is exact, and else by the painter. */
export function useSurface(
  picker: Picker,
  classes: PartClasses<'area'>,
  slice: Readonly<Ref<Slice>>,
  shape: Readonly<Ref<Shape>>,
  isBent: () => boolean,
): () => VNode {
  const background = computed(() => exactBackground(slice.value, shape.value, isBent()))
  // A server paints nothing, so the first render must not either.
  const isMounted = shallowRef(false)
  onMounted(() => (isMounted.value = true))
  const isPainted = computed(() => isMounted.value && !background.value)
  watch(isPainted, (isNeeded) => isNeeded && painter.load().catch(picker.reportFailedLoad))

  return () => {
    const { corners } = shape.value
    const outline = corners
      ? `clip-path:polygon(${corners.map((corner) => corner.map(percent).join(' '))})`
      : 'border-radius:inherit'
    const code = isPainted.value && painter.code()
    return h(
      'div',
      {
        class: classes('surface'),
        style: `position:absolute;inset:0;${outline};${background.value ?? ''}`,
        'data-part': 'surface',
      },
      code ? [h(code.PaintedSlice, { slice, shape })] : [],
    )
  }
}
