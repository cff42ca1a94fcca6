import { definePart, type None } from '../../../primitives'
import type { ChannelId } from '../../channel/table'
import { useColorChannel, type ColorChannel } from './use-channel'

/** The props of `ColorPickerChannel`. */
export interface ColorPickerChannelProps {
  /** The channel to edit, such as `oklch.l`. */
  channel: ChannelId | 'kelvin'
}

interface ChannelSlots {
  /** Your slider or input. It gets what `useColorChannel` gives. */
  default: ColorChannel
}

/** Gives a channel to its slot, and renders no element of its own. */
export const ColorPickerChannel = /* @__PURE__ */ definePart<
  ColorPickerChannelProps,
  None,
  ChannelSlots
>({
  name: 'ColorPickerChannel',
  props: { channel: { type: String, required: true } },
  setup(props, { slots }) {
    const channel = useColorChannel(() => props.channel)
    return () => slots.default?.(channel)
  },
})
