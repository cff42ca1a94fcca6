import { h, provide, type InjectionKey, type VNode, type VNodeChild } from 'vue'
import { isLocked } from '../../../primitives'
import { setChannels, type Channel } from '../../channel/channel'
import { disabledWhen, type PartClasses, type Picker } from '../../root/context'
import type { ThumbContent } from '../slider/thumb'
import { useHueWheel } from './hue-wheel'
import { usePlane } from './plane'
import type { CanvasType, ColorPickerCanvasProps, PlaneValue } from './types'

/** The channels of a canvas. */
export type Plane = [hue: Channel, x: Channel, y: Channel]

/** Gives the plane to what is in a canvas's slot. */
export const PLANE: InjectionKey<() => Plane> = /* @__PURE__ */ Symbol()

/** The behavior and elements that all canvas types share. Returns what renders them. */
export function useCanvas(
  picker: Picker,
  classes: PartClasses<'canvas'>,
  props: ColorPickerCanvasProps,
  slots: ThumbContent<PlaneValue>['slots'],
  plane: () => Plane,
): (type: CanvasType | undefined, style: string, content: VNodeChild) => VNode {
  provide(PLANE, plane)
  const gesture = disabledWhen(picker, () => props.disabled)
  const channels = () => plane().slice(1)
  const { dragging, root, renderThumb } = usePlane(picker, gesture, classes, {
    channels,
    course: () => ({ reversed: picker.rtl() }),
    set: (next) => setChannels(picker, channels(), next),
    slots,
  })
  const hueWheel = useHueWheel(picker, gesture, dragging, () => plane()[0])

  return (type, style, content) =>
    h(
      'div',
      {
        ...root(style),
        'data-part': 'canvas',
        'data-type': type,
        // Without a listener, the page scrolls without waiting for us.
        ...(props.wheel && !isLocked(gesture) && hueWheel),
      },
      [content, renderThumb()],
    )
}
