import { computed } from 'vue'
import {
  definePart,
  useFallbackName,
  useFieldChild,
  type None,
  type Part,
} from '../../../primitives'
import { anyChannelFor } from '../../channel/any'
import type { FindChannel } from '../../channel/channel'
import type { ChannelId } from '../../channel/table'
import { disabledWhen, usePart } from '../../root/context'
import { useChannelField } from './channel-field'
import {
  COLOR_INPUT_PROPS,
  renderGroup,
  type ColorInputProps,
  type OwnInputProps,
  type OwnInputSlots,
} from './layout'

/** The props of `ColorPickerInputChannel`. */
export interface ColorPickerInputChannelProps extends ColorInputProps, OwnInputProps {
  /** The channel to edit, such as `oklch.l`. */
  channel: ChannelId
}

/** Apps hand the exported props' `channel` on as a `ChannelId`, so only the component takes more. */
export interface AnyFieldProps extends Omit<ColorPickerInputChannelProps, 'channel'> {
  /** The channel to edit, such as `oklch.l` or `kelvin`. */
  channel: ChannelId | 'kelvin'
}

export const defineAnyField = (find: FindChannel): Part<AnyFieldProps, None, OwnInputSlots> =>
  definePart<AnyFieldProps, None, OwnInputSlots>({
    name: 'ColorPickerInputChannel',
    props: { ...COLOR_INPUT_PROPS, asChild: Boolean, channel: { type: String, required: true } },
    setup(props, { slots }) {
      const [picker, classes] = usePart('input', props)
      const channel = computed(() => find(picker, props.channel))
      const gesture = disabledWhen(
        picker,
        () => props.disabled || (!channel.value.space && !picker.hasAlpha()),
      )
      const field = useChannelField(
        picker,
        gesture,
        classes,
        () => channel.value,
        () => props.placeholder,
      )
      const renderChild = useFieldChild()
      const named = useFallbackName()
      return () =>
        props.asChild
          ? renderChild({ ...field.attributes(), ...named(field.name()) }, slots.default?.({}))
          : renderGroup(classes, gesture, [field.render()])
    },
  })

/** One field for any channel. */
export const ColorPickerInputChannel = /* @__PURE__ */ defineAnyField(anyChannelFor)
