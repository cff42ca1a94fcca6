import { computed, h } from 'vue'
import { round } from '../../../color'
import { definePart, type None, type Part } from '../../../primitives'
import type { FindChannel } from '../../channel/channel'
import { channelFor, type ChannelId } from '../../channel/table'
import { usePart } from '../../root/context'
import { useChannelSlider } from './channel-slider'
import { gamutGaps } from './gaps'
import { SLIDER_PROPS, directionOf, type SliderProps } from './layout'
import type { ThumbSlots } from './thumb'

/** The props of `ColorPickerSlider`. */
export interface ColorPickerSliderProps extends SliderProps {
  /** The channel to edit, such as `oklch.l`. */
  channel: ChannelId
}

export const defineAnySlider = (
  find: FindChannel,
): Part<ColorPickerSliderProps, None, ThumbSlots> =>
  definePart<ColorPickerSliderProps, None, ThumbSlots>({
    name: 'ColorPickerSlider',
    props: { ...SLIDER_PROPS, channel: { type: String, required: true } },
    setup(props, { slots }) {
      const [picker, classes] = usePart('slider', props)
      const channel = computed(() => find(picker, props.channel))
      const render = useChannelSlider(picker, classes, props, slots, () => channel.value)

      // Strings, so that gaps that did not move render nothing.
      const insets = computed(() => {
        const { vertical, reversed } = directionOf(props, picker.rtl())
        return gamutGaps(picker, channel.value)
          .map(([from, to]) => {
            const ends = [from, 1 - to].map((fraction) => `${round(fraction * 100, 2)}%`)
            const [start, end] = reversed ? ends.reverse() : ends
            return vertical ? `${end} 0 ${start} 0` : `0 ${end} 0 ${start}`
          })
          .join()
      })

      const renderGap = (inset: string) =>
        h('span', {
          class: classes('gap'),
          'data-part': 'gap',
          style: { position: 'absolute', inset },
        })
      return () => render(insets.value ? insets.value.split(',').map(renderGap) : [])
    },
  })

/** A slider for any channel. It marks the stretches of its track that are out of gamut. */
export const ColorPickerSlider = /* @__PURE__ */ defineAnySlider(channelFor)
