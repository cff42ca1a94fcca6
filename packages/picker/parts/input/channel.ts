import { computed } from 'vue'
import { definePart, type Part } from '../../../primitives'
import type { FindChannel } from '../../channel/channel'
import { channelFor, type ChannelId } from '../../channel/table'
import { disabledWhen, usePart } from '../../root/context'
import { useChannelField } from './channel-field'
import { INPUT_PROPS, renderGroup, type InputProps } from './layout'

/** The props of `ColorPickerInputChannel`. */
export interface ColorPickerInputChannelProps extends InputProps {
  /** The channel to edit, such as `oklch.l`. */
  channel: ChannelId
}

export const defineAnyField = (find: FindChannel): Part<ColorPickerInputChannelProps> =>
  definePart<ColorPickerInputChannelProps>({
    name: 'ColorPickerInputChannel',
    props: { ...INPUT_PROPS, channel: { type: String, required: true } },
    setup(props) {
      const [picker, classes] = usePart('input', props)
      const channel = computed(() => find(picker, props.channel))
      const gesture = disabledWhen(
        picker,
        () => props.disabled || (!channel.value.space && !picker.hasAlpha()),
      )
      const render = useChannelField(picker, gesture, classes, () => channel.value)
      return () => renderGroup(classes, gesture, [render()])
    },
  })

/** One field for any channel. */
export const ColorPickerInputChannel = /* @__PURE__ */ defineAnyField(channelFor)
