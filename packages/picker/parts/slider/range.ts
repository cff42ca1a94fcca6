import { clamp } from '../../../color'
import type { Channel } from '../../channel/channel'
import { CURVED } from '../../channel/perceptual'

export interface RangeProps {
  /** Where the track starts, in the channel's units. It cannot go past the channel's own range. */
  min?: number
  /** Where the track ends. */
  max?: number
}

export const RANGE_PROPS = { min: Number, max: Number }

/** A stretch of a channel. */
export function narrowed(channel: Channel, props: RangeProps): Channel {
  const [min, max] = [props.min ?? channel.min, props.max ?? channel.max].map((end) =>
    clamp(end, channel.min, channel.max),
  )
  if (min === channel.min && max === channel.max) return channel
  if (!(min < max)) {
    throw new RangeError(
      `A slider for "${channel.id}" needs a min below its max, within ${channel.min} to ${channel.max}`,
    )
  }
  // The corners of a hue's or lightness's track no longer fall on the stops, so it takes more.
  return { ...channel, min, max, segments: Math.max(channel.segments, CURVED.segments) }
}
