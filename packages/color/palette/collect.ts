import { toStoredText } from '../format/stored'
import { checkCount } from './limits'
import type { Entry, Palette } from './types'
import { doubtBareHex } from './value/bare-hex'
import { isChannels } from './value/channels'
import { settleScales } from './value/scales'

/** Settles what only the whole file can tell, and sorts its entries into colors and problems. */
export function collectPalette(found: Iterable<Entry>): Palette {
  const entries: Entry[] = []
  for (const entry of found) checkCount(entries.push(entry))

  doubtBareHex(entries)

  const readChannels = settleScales(entries.map(({ color }) => color).filter(isChannels))
  const palette: Palette = { colors: [], problems: [] }
  for (const { line, name, text, color, theme, group, approximate } of entries) {
    const tint = isChannels(color) ? readChannels(color) : color
    if (typeof tint === 'string')
      palette.problems.push({
        line,
        text: [name, text].filter(Boolean).join(': ').slice(0, 200),
        reason: tint,
      })
    else
      palette.colors.push({
        name,
        color: toStoredText(tint),
        ...(theme && { theme }),
        ...(group && { group }),
        ...((approximate || (isChannels(color) && color.model === 'cmyk')) && {
          approximate: true,
        }),
      })
  }
  palette.problems.sort((one, other) => one.line - other.line)
  return palette
}
