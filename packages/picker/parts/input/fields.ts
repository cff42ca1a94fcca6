import { definePart, type Part } from '../../../primitives'
import type { Channel } from '../../channel/channel'
import { ALPHA } from '../../channel/narrow'
import { disabledWhen, usePart, type Picker } from '../../root/context'
import { useChannelField } from './channel-field'
import { COLOR_INPUT_PROPS, renderGroup, type ColorInputProps } from './layout'

/** An input with a field for each channel of a space, and one for opacity when the format has it. */
export const defineFields = (
  name: string,
  channels: Channel[],
  adapt = (_: Picker, channel: Channel) => channel,
): Part<ColorInputProps> =>
  definePart<ColorInputProps>({
    name: `ColorPickerInput${name}`,
    props: COLOR_INPUT_PROPS,
    setup(props) {
      const [picker, classes] = usePart('input', props)
      const gesture = disabledWhen(picker, () => props.disabled)
      const fields = [...channels, ALPHA].map((channel) =>
        useChannelField(
          picker,
          gesture,
          classes,
          () => adapt(picker, channel),
          () => props.placeholder,
        ),
      )
      return () =>
        renderGroup(
          classes,
          gesture,
          fields.slice(0, picker.hasAlpha() ? 4 : 3).map(({ render }) => render()),
        )
    },
  })
