import type { FindChannel } from './channel'
import { KELVIN, keepTemperature } from './kelvin'
import { channelFor } from './table'

/** A channel of the table, or `kelvin`. That is no axis of a space, so areas and wheels do without it. */
export const anyChannelFor: FindChannel = (picker, id) => {
  if (id !== 'kelvin') return channelFor(picker, id)
  picker.shared.limit = keepTemperature
  return KELVIN
}
