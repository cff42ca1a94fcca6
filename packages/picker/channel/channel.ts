import type { Ref } from 'vue'
import type { Coords, Space, Tint } from '../../color'
import type { Axis, NumberRange } from '../../primitives'
import type { Picker } from '../root/context'
import { alphaOfPick } from '../root/entry'
import type { ChannelName } from '../root/labels'
import type { ColorState, Intent } from '../model/state/color-state'

/** What the gamut leaves of an edit. */
export interface Limited extends Intent {
  coords: Coords
}

/** One row of the channel table. The range is in the units that users see. */
export interface Channel extends NumberRange {
  id: string
  name: ChannelName | 'temperature'
  /** The letter beside its field, where that is not the name's initial. */
  short?: string
  /** Alpha has none. */
  space?: Space
  index: number
  /** Shown units for one unit of the coordinate. */
  scale: number
  /** How many straight pieces its track needs. */
  segments: number
  /** How far Rec. 2020 reaches past the usual ends of a chroma, a or b axis, as a factor. */
  rec2020Growth?: number
  /** The coordinates that its track is drawn around, where those are not the color's own. */
  trackCoords?(picker: Picker): Coords
  /** Holds an edit within the root's gamut. `edited` are the channels that moved. */
  limit?(picker: Picker, next: Tint, edited: Channel[]): Limited
  /** For a value that is worked out from the color, and is not one of its coordinates. */
  derived?: {
    read(state: ColorState): number
    write(picker: Picker, value: number): void
    /** What the track shows at a value. */
    tintAt(value: number): Tint
  }
}

/** Gives the channel of an id, with the range that it has under a root. */
export type FindChannel = (picker: Picker, id: string) => Channel

export type ChannelSpec = Pick<Channel, 'name'> & Partial<Channel>

export const PERCENT = { min: 0, max: 100, step: 1, decimals: 0, unit: '%', scale: 1, segments: 1 }

/** The three channels of a space. Each is a percentage unless its spec says otherwise. */
export const defineChannels = (
  space: Space,
  keys: string,
  specs: ChannelSpec[],
  prefix = space.id,
): Channel[] =>
  specs.map((spec, index) => ({
    ...PERCENT,
    id: `${prefix}.${keys[index]}`,
    space,
    index,
    ...spec,
  }))

export const readChannel = (state: ColorState, { space, index, scale, derived }: Channel): number =>
  derived?.read(state) ?? (space ? state.coordsIn(space)[index] : state.tint.value.alpha) * scale

/** The color with one channel changed. `from` must be in that channel's space. */
export function withChannel(
  from: Tint,
  { space, index, scale, derived }: Channel,
  value: number,
): Tint {
  if (derived) return derived.tintAt(value)
  if (!space) return { ...from, alpha: value / scale }
  const coords: Coords = [...from.coords]
  coords[index] = value / scale
  return { ...from, coords }
}

/** The color, in the space that a channel belongs to. */
export const tintFor = (state: ColorState, { space }: Channel): Tint =>
  space ? { space, coords: state.coordsIn(space), alpha: state.tint.value.alpha } : state.tint.value

/** Sets channels of one space as a step of a gesture. A channel without a value stays. */
export function setChannels(picker: Picker, channels: Channel[], values: (number | undefined)[]) {
  let next = tintFor(picker.state, channels[0])
  const edited = channels.filter((channel, i) => {
    const value = values[i]
    return value !== undefined && (next = withChannel(next, channel, value))
  })
  const [{ space, derived, limit = picker.shared.limit }] = edited
  if (derived) return derived.write(picker, values[0]!)
  // Opacity has no bearing on what the user wanted of the other channels.
  if (!space) {
    const { wanted, inks } = picker.state.snapshot.value
    return picker.set(next, { wanted, inks })
  }
  const { coords, wanted }: Limited = limit?.(picker, next, edited) ?? next
  picker.set({ space, coords, alpha: alphaOfPick(picker) }, { wanted })
}

export const channelLabel = ({ label }: Picker, { name }: Channel): string =>
  label(name, name[0].toUpperCase() + name.slice(1))!

export const spokenValue = (
  { decimals, unit }: Channel,
  value: number,
  colorName: string,
): string => `${+value.toFixed(decimals)}${unit}, ${colorName}`

/** Which way a track runs, and whether it is a ring. */
export type Course = Pick<Axis, 'vertical' | 'reversed' | 'wrap'>

/**
 * The words are getters, since a move of the pointer needs only the numbers. They are on a class:
 * V8 caches the getters of an object literal, which keeps an unmounted picker in memory.
 */
class AxisWords {
  constructor(
    private picker: Picker,
    private channel: Channel,
    public value: number,
    private colorName: Readonly<Ref<string>>,
  ) {}

  get label() {
    return channelLabel(this.picker, this.channel)
  }

  get valueText() {
    return spokenValue(this.channel, this.value, this.colorName.value)
  }
}

/** A channel as the axis of a slider. The spoken value ends with the color's name. */
export const channelAxis = (
  picker: Picker,
  channel: Channel,
  value: number,
  colorName: Readonly<Ref<string>>,
  course: Course,
): Axis =>
  Object.assign(new AxisWords(picker, channel, value, colorName), course, {
    min: channel.min,
    max: channel.max,
    step: channel.step,
  })
