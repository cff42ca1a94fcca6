import { computed, type VNode } from 'vue'
import { useNumberField, type Gesture } from '../../../primitives'
import { channelLabel, readChannel, setChannels, type Channel } from '../../channel/channel'
import type { Picker } from '../../root/context'
import { renderItem, type InputClasses } from './layout'

/** A labelled number field for a channel. Returns its render function. */
export function useChannelField(
  picker: Picker,
  gesture: Gesture,
  classes: InputClasses,
  channel: () => Channel,
): () => VNode {
  const { field, label } = useNumberField(gesture, {
    range: () => ({ ...channel(), wrap: false }),
    value: () => readChannel(picker.state, channel()),
    set: (next) => setChannels(picker, [channel()], [next]),
    rtl: picker.rtl,
  })
  // A reused node is skipped, so a field costs nothing while only its neighbors change.
  const item = computed(() => {
    const { id, name, short = name[0].toUpperCase() } = channel()
    return renderItem(classes, {
      channel: id,
      field: { ...field(), 'aria-label': channelLabel(picker, channel()) },
      short: picker.label(`${name}Short`, short),
      label: label(),
    })
  })
  return () => item.value
}
