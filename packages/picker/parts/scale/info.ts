import { convert, round, type Tint } from '../../../color'
import { channelNamed } from '../../channel/table'

/** From `L: oklch.l, oklch.c`, makes a function that gives those lines for a color. */
export function infoReader(info: string | readonly string[] = []): (tint: Tint) => string[] {
  const items = (typeof info === 'string' ? info.split(',') : info).filter((item) => item.trim())
  const lines = items.map((item) => {
    const colon = item.lastIndexOf(':')
    const channel = channelNamed(item.slice(colon + 1).trim())
    return { channel, label: colon < 0 ? channel.id : item.slice(0, colon).trim() }
  })
  return (tint) =>
    lines.map(({ label, channel: { space, index, scale, decimals, unit } }) => {
      const value = (space ? convert(tint, space)[index] : tint.alpha) * scale
      return `${label} ${round(value, decimals)}${unit}`
    })
}
