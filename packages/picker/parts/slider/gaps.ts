import { withChannel, type Channel } from '../../channel/channel'
import { gamutOf } from '../../channel/gamut'
import { bisect, holds } from '../../../color'
import type { Picker } from '../../root/context'
import { trackTint } from './track'

const SAMPLES = 90

/** The stretches of a channel's track that the root's gamut does not hold, as fractions of it. */
export function gamutGaps(picker: Picker, channel: Channel): [from: number, to: number][] {
  if (!channel.limit) return []
  const gamut = gamutOf(picker)
  const around = trackTint(picker, channel)
  const isInside = (fraction: number) =>
    holds(gamut, withChannel(around, channel, channel.min + (channel.max - channel.min) * fraction))

  const gaps: [number, number][] = []
  let wasInside = isInside(0)
  if (!wasInside) gaps.push([0, 1])
  for (let i = 1; i <= SAMPLES; i++) {
    if (isInside(i / SAMPLES) === wasInside) continue
    const edge = bisect((i - 1) / SAMPLES, i / SAMPLES, (at) => isInside(at) === wasInside)
    if (wasInside) gaps.push([edge, 1])
    else gaps.at(-1)![1] = edge
    wasInside = !wasInside
  }
  return gaps
}
