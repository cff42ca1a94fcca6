import { computed, type VNode } from 'vue'
import { useNumberField, type Gesture } from '../../../primitives'
import { channelLabel, readChannel, setChannels, type Channel } from '../../channel/channel'
import type { Picker } from '../../root/context'
import { refuseNumber } from '../../root/refusal'
import { isBlank, renderItem, type InputClasses } from './layout'

/** A labelled number field for a channel. `attributes` are those of its input alone. */
export function useChannelField(
  picker: Picker,
  gesture: Gesture,
  classes: InputClasses,
  channel: () => Channel,
  placeholder: () => string | undefined,
) {
  const { field, label } = useNumberField(gesture, {
    range: () => ({ ...channel(), wrap: false }),
    value: () => readChannel(picker.state, channel()),
    set: (next) => setChannels(picker, [channel()], [next]),
    rtl: picker.rtl,
    isBlank: () => isBlank(picker, placeholder()),
    refuse: () => refuseNumber(picker),
  })
  const name = () => channelLabel(picker, channel())
  const attributes = () => ({ ...field(), placeholder: placeholder() })
  // A reused node is skipped, so a field costs nothing while only its neighbors change.
  const item = computed(() => {
    const { id, name: key, short = key[0].toUpperCase() } = channel()
    return renderItem(classes, {
      channel: id,
      field: { ...attributes(), 'aria-label': name() },
      short: picker.label(`${key}Short`, short),
      label: label(),
    })
  })
  return { name, attributes, render: (): VNode => item.value }
}
