import { computed, type VNode } from 'vue'
import { toCss } from '../../../color'
import { definePart, tidy, useSlider, type None, type Part } from '../../../primitives'
import {
  channelAxis,
  readChannel,
  setChannels,
  withChannel,
  type Channel,
  type Course,
} from '../../channel/channel'
import { previewOf } from '../../model/emitted'
import { disabledWhen, usePart, type PartClasses, type Picker } from '../../root/context'
import { CHECKERBOARD } from '../swatch/checkerboard'
import { SLIDER_PROPS, directionOf, useSliderLayout, type SliderProps } from './layout'
import { thumbColor, type ThumbContent, type ThumbSlots } from './thumb'
import { trackStops, trackTint } from './track'

/** What a thumb shows of a channel. A change to other channels renders nothing, unless it changes the color's name. */
export function useChannelThumb(picker: Picker, channel: () => Channel) {
  const value = computed(() => tidy(readChannel(picker.state, channel())))
  const tint = computed(() => withChannel(trackTint(picker, channel()), channel(), value.value))
  // Focus is on the canvas while that is dragged, so the name can wait for the end.
  const name = computed((before?: string) =>
    before && picker.shared.isPicking?.value ? before : picker.nameOf(tint.value),
  )
  return {
    value,
    axis: (course: Course) => channelAxis(picker, channel(), value.value, name, course),
    set: (values: (number | undefined)[]) => setChannels(picker, [channel()], values),
    liveStyle: () => thumbColor(toCss({ ...previewOf(picker, tint.value), alpha: 1 })),
    stops: () => trackStops(picker, channel()),
  }
}

/** A slider for a channel. Returns its render function. */
export function useChannelSlider(
  picker: Picker,
  classes: PartClasses<'slider'>,
  props: SliderProps,
  slots: ThumbContent['slots'],
  channel: () => Channel,
): (marks?: VNode[]) => VNode {
  const { value, axis, set, liveStyle, stops } = useChannelThumb(picker, channel)
  const direction = () => directionOf(props, picker.rtl())
  const isAlpha = () => !channel().space
  const slider = useSlider(
    disabledWhen(picker, () => props.disabled || (isAlpha() && !picker.hasAlpha())),
    { axes: () => [axis(direction())], set, liveStyle },
  )
  return useSliderLayout(slider, picker.theme, classes, {
    channel: () => channel().id,
    direction,
    stops,
    contain: () => props.contain,
    slots,
    value: () => value.value,
    under: () => (isAlpha() ? `,${CHECKERBOARD}` : ''),
  })
}

export const defineSlider = (
  name: string,
  channels: Channel[],
  index: number,
): Part<SliderProps, None, ThumbSlots> =>
  definePart<SliderProps, None, ThumbSlots>({
    name: `ColorPickerSlider${name}`,
    props: SLIDER_PROPS,
    setup(props, { slots }) {
      const render = useChannelSlider(
        ...usePart('slider', props),
        props,
        slots,
        () => channels[index],
      )
      return () => render()
    },
  })
