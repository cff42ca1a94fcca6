import { computed } from 'vue'
import { definePart, type Part } from '../../../primitives'
import { anyChannelFor } from '../../channel/any'
import type { FindChannel } from '../../channel/channel'
import type { ChannelId } from '../../channel/table'
import { disabledWhen, usePart } from '../../root/context'
import { useChannelField } from './channel-field'
import { INPUT_PROPS, renderGroup, type InputProps } from './layout'

/** The props of `ColorPickerInputChannel`. */
export interface ColorPickerInputChannelProps extends InputProps {
  /** The channel to edit, such as `oklch.l`. */
  channel: ChannelId
}

/** Apps hand the exported props' `channel` on as a `ChannelId`, so only the component takes more. */
interface AnyFieldProps extends Omit<ColorPickerInputChannelProps, 'channel'> {
  /** The channel to edit, such as `oklch.l` or `kelvin`. */
  channel: ChannelId | 'kelvin'
}

export const defineAnyField = (find: FindChannel): Part<AnyFieldProps> =>
  definePart<AnyFieldProps>({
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
export const ColorPickerInputChannel = /* @__PURE__ */ defineAnyField(anyChannelFor)
