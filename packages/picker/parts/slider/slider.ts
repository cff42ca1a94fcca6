import { computed, h } from 'vue'
import { round } from '../../../color'
import { definePart, type None, type Part } from '../../../primitives'
import { anyChannelFor } from '../../channel/any'
import type { Channel } from '../../channel/channel'
import type { ChannelId } from '../../channel/table'
import { usePart, type Picker } from '../../root/context'
import { useChannelSlider } from './channel-slider'
import { gamutGaps } from './gaps'
import { SLIDER_PROPS, directionOf, type SliderProps } from './layout'
import { RANGE_PROPS, narrowed, type RangeProps } from './range'
import type { ThumbSlots } from './thumb'

/** The props of `ColorPickerSlider`. */
export interface ColorPickerSliderProps extends SliderProps, RangeProps {
  /** The channel to edit, such as `oklch.l`. */
  channel: ChannelId
}

/** Apps hand the exported props' `channel` on as a `ChannelId`, so only the component takes more. */
export interface AnySliderProps extends Omit<ColorPickerSliderProps, 'channel'> {
  /** The channel to edit, such as `oklch.l` or `kelvin`. */
  channel: ChannelId | 'kelvin'
}

export const defineAnySlider = (
  find: (picker: Picker, id: string, range: RangeProps) => Channel,
): Part<AnySliderProps, None, ThumbSlots> =>
  definePart<AnySliderProps, None, ThumbSlots>({
    name: 'ColorPickerSlider',
    props: { ...SLIDER_PROPS, ...RANGE_PROPS, channel: { type: String, required: true } },
    setup(props, { slots }) {
      const [picker, classes] = usePart('slider', props)
      const channel = computed(() => find(picker, props.channel, props))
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
export const ColorPickerSlider = /* @__PURE__ */ defineAnySlider((picker, id, range) =>
  narrowed(anyChannelFor(picker, id), range),
)
