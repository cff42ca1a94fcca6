import { toCss, type Tint } from '../../../color'
import { tintFor, withChannel, type Channel } from '../../channel/channel'
import { previewOf } from '../../model/emitted'
import type { Picker } from '../../root/context'

/** The opaque color that a channel's track is drawn around. */
export const trackTint = (picker: Picker, channel: Channel): Tint => ({
  ...(channel.trackCoords
    ? { space: channel.space!, coords: channel.trackCoords(picker) }
    : channel.space
      ? tintFor(picker.state, channel)
      : previewOf(picker, picker.state.tint.value)),
  alpha: 1,
})

/** The colors along a channel, as the stops of a gradient. */
export function trackStops(picker: Picker, channel: Channel): string {
  const { min, max, segments } = channel
  const around = trackTint(picker, channel)
  const stop = (_: unknown, i: number) =>
    toCss(withChannel(around, channel, min + ((max - min) * i) / segments))
  return Array.from({ length: segments + 1 }, stop).join()
}
