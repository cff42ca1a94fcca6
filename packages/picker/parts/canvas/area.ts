import { computed, h, provide, type InjectionKey, type VNode, type VNodeChild } from 'vue'
import { toCss } from '../../../color'
import { isLocked, tidy, useSlider } from '../../../primitives'
import { channelAxis, readChannel, setChannels, type Channel } from '../../channel/channel'
import { disabledWhen, type PartClasses, type Picker } from '../../root/context'
import { thumbColor, useThumb, type ThumbContent } from '../slider/thumb'
import { useHueWheel } from './hue-wheel'
import type { ColorPickerCanvasProps, PlaneValue } from './types'

/** The channels of a canvas. */
export type Plane = [hue: Channel, x: Channel, y: Channel]

/** Gives the plane to what is in a canvas's slot. */
export const PLANE: InjectionKey<() => Plane> = /* @__PURE__ */ Symbol()

/** The behavior and elements that all canvas types share. Returns what renders them. */
export function useArea(
  picker: Picker,
  classes: PartClasses<'canvas'>,
  props: ColorPickerCanvasProps,
  slots: ThumbContent<PlaneValue>['slots'],
  plane: () => Plane,
): (background: string | undefined, content: VNodeChild) => VNode {
  provide(PLANE, plane)
  const gesture = disabledWhen(picker, () => props.disabled)
  const values = [1, 2].map((i) => computed(() => tidy(readChannel(picker.state, plane()[i]))))
  const name = computed(() => picker.nameOf(picker.state.tint.value))

  const slider = useSlider(gesture, {
    axes: () =>
      values.map(({ value }, i) =>
        channelAxis(picker, plane()[i + 1], value, name, {
          vertical: !!i,
          reversed: !i && picker.rtl(),
        }),
      ),
    set: (next) => setChannels(picker, plane().slice(1), next),
    liveStyle: () => thumbColor(toCss({ ...picker.state.tint.value, alpha: 1 })),
  })

  picker.shared.isPicking = slider.dragging
  const hueWheel = useHueWheel(picker, gesture, slider.dragging, () => plane()[0])
  const renderThumb = useThumb(slider, classes, {
    slots,
    value: () => ({ x: values[0].value, y: values[1].value }),
  })

  return (background, content) =>
    h(
      'div',
      {
        ...slider.root(`position:relative;${background ? `background:${background}` : ''}`),
        class: classes('root'),
        'aria-label': picker.label('canvas', 'Color area'),
        'data-part': 'canvas',
        'data-type': props.type ?? 'HSV',
        // Without a listener, the page scrolls without waiting for us.
        ...(props.wheel && !isLocked(gesture) && hueWheel),
      },
      [content, renderThumb()],
    )
}
