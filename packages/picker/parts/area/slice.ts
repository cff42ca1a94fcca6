import type { Coords, Space } from '../../../color'
import type { Channel } from '../../channel/channel'
import { channelFor } from '../../channel/table'
import type { Picker } from '../../root/context'
import type { Pair } from './shapes'
import type { ColorPickerAreaProps } from './types'

/** The colors that an area shows: two channels run, and the third stays. */
export interface Slice {
  space: Space
  channels: Channel[]
  /** The coordinate of the third channel. */
  fixed: number
  /** What limits the colors. There is none in a space that holds only sRGB. */
  gamut?: Space
}

/** The two channels that the props name. It throws if they make no area. */
export function areaChannels(
  picker: Picker,
  { x = 'hsv.s', y = 'hsv.v', shape = 'rect' }: ColorPickerAreaProps,
): Channel[] {
  const [across, up] = [x, y].map((id) => channelFor(picker, id))
  const refuse = (need: string) =>
    new RangeError(`ColorPickerArea needs ${need}, but has x="${x}" y="${y}" shape="${shape}"`)

  if (!['rect', 'disc', 'triangle'].includes(shape)) throw refuse('a rect, disc or triangle')
  if (!across.space || across.space !== up.space || across.index === up.index)
    throw refuse('two different channels of one space, such as "lab.a" and "lab.b"')
  if (shape === 'triangle' && (across.name !== 'saturation' || up.name !== 'brightness'))
    throw refuse('saturation by brightness for a triangle, such as "hsv.s" and "hsv.v"')
  return [across, up]
}

export const thirdIndex = ([x, y]: Channel[]): number => 3 - x.index - y.index

const coordAt = ({ min, max, scale }: Channel, fraction: number) =>
  (min + (max - min) * fraction) / scale

/** The color at a fraction of each channel's range. */
export function coordsAt({ channels, fixed }: Slice, fractions: Pair): Coords {
  const coords: Coords = [fixed, fixed, fixed]
  for (let i = 0; i < 2; i++) coords[channels[i].index] = coordAt(channels[i], fractions[i])
  return coords
}

/** How far past 0–1 float noise may take linear light that is still in gamut. */
export const GAMUT_NOISE = 1e-9
