import { computed } from 'vue'
import { toCss } from '../../../color'
import { tidy, useSlider } from '../../../primitives'
import type { Classes, Gesture, SliderOptions } from '../../../primitives'
import { channelAxis, readChannel, type Channel, type Course } from '../../channel/channel'
import { previewOf } from '../../model/emitted'
import type { Picker } from '../../root/context'
import { thumbColor, useThumb, type ThumbContent } from '../slider/thumb'
import type { PlaneValue } from './types'

interface PlaneOptions extends Omit<SliderOptions<number[]>, 'axes'> {
  channels(): Channel[]
  /** Which way the first channel runs. The second grows upward. */
  course(): Course
  slots: ThumbContent<PlaneValue>['slots']
}

/** A thumb on two channels, for the canvas and the area. */
export function usePlane(
  picker: Picker,
  gesture: Gesture,
  classes: Classes<'root' | 'thumb'>,
  { channels, course, slots, ...options }: PlaneOptions,
) {
  const values = [0, 1].map((i) => computed(() => tidy(readChannel(picker.state, channels()[i]))))
  const name = computed(() => picker.nameOf(picker.state.tint.value))

  const slider = useSlider(gesture, {
    ...options,
    axes: () =>
      values.map(({ value }, i) =>
        channelAxis(picker, channels()[i], value, name, i ? { vertical: true } : course()),
      ),
    liveStyle: () => thumbColor(toCss({ ...previewOf(picker, picker.state.tint.value), alpha: 1 })),
  })
  picker.shared.isPicking = slider.dragging

  return {
    dragging: slider.dragging,
    root: (style: string) => ({
      ...slider.root(`position:relative;${style}`),
      class: classes('root'),
      'aria-label': picker.label('canvas', 'Color area'),
    }),
    renderThumb: useThumb(slider, classes, {
      slots,
      value: () => ({ x: values[0].value, y: values[1].value }),
    }),
  }
}
