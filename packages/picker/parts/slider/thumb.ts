import { computed, h, type VNode, type VNodeChild } from 'vue'
import type { Classes, Slider } from '../../../primitives'

export type RenderThumb = (style?: string) => VNode

/** The slot of a part with a thumb. */
export interface ThumbSlots<Value = number> {
  /** Goes inside the thumb. `value` is in the units that users see. */
  thumb: { value: Value; dragging: boolean }
}

/** A part's slots, and what gives its `thumb` slot the value. */
export interface ThumbContent<Value = number> {
  slots: { thumb?(scope: ThumbSlots<Value>['thumb']): VNodeChild }
  value(): Value
}

/** How a thumb's color reaches the styles. */
export const thumbColor = (color: string) => ({ '--tintkit-color': color })

/** Returns what renders a thumb and its inputs. */
export function useThumb<Value>(
  slider: Slider,
  classes: Classes<'thumb'>,
  content?: ThumbContent<Value>,
): RenderThumb {
  // Writing `value` lays an input out again, and Vue does that on every patch unless the node is
  // reused. They also rest during a drag, so that a screen reader speaks only where it ends.
  const inputs = computed((before?: VNode[]) =>
    before && slider.dragging.value ? before : slider.inputs().map((input) => h('input', input)),
  )
  // Only a slot reads the value, so that a drag renders nothing without one.
  const slotted = () =>
    content?.slots.thumb
      ? [content.slots.thumb({ value: content.value(), dragging: slider.dragging.value })]
      : []
  return (style) =>
    h('div', { ...slider.thumb(style), class: classes('thumb', 'thumb') }, [
      ...inputs.value,
      ...slotted(),
    ])
}
