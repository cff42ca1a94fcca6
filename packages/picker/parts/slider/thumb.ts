import { computed, h, type VNode } from 'vue'
import type { Classes, Slider } from '../../../primitives'

export type RenderThumb = (style?: string) => VNode

/** How a thumb's color reaches the styles. */
export const thumbColor = (color: string) => ({ '--tintkit-color': color })

/** Returns what renders a thumb and its inputs. */
export function useThumb(slider: Slider, classes: Classes<'thumb'>): RenderThumb {
  // Writing `value` lays an input out again, and Vue does that on every patch unless the node is
  // reused. They also rest during a drag, so that a screen reader speaks only where it ends.
  const inputs = computed((before?: VNode[]) =>
    before && slider.dragging.value ? before : slider.inputs().map((input) => h('input', input)),
  )
  return (style) =>
    h('div', { ...slider.thumb(style), class: classes('thumb', 'thumb') }, [...inputs.value])
}
