import { toStoredText } from '../format/stored'
import { isAco, readAco } from './binary/aco'
import { isAse, readAse } from './binary/ase'
import { decodePalette, toBytes } from './decode'
import { isJson, readJson } from './json/read'
import { checkCount } from './limits'
import { isStylesheet, readStylesheet } from './stylesheet/read'
import { isXml, readAndroid } from './text/android'
import { isCoolors, readCoolors } from './text/coolors'
import { isGpl, isJasc, readGpl, readJasc } from './text/gpl'
import { readList } from './text/list'
import { isPaintNet, readPaintNet } from './text/paint-net'
import type { Entry, Palette } from './types'
import { isChannels } from './value/channels'
import { settleScales } from './value/scales'

type TextFormat = [is: (text: string) => boolean, read: (text: string) => Iterable<Entry>]

/** The surest signs come first. Text that shows none of them is a list or a table. */
const TEXT_FORMATS: TextFormat[] = [
  [isGpl, readGpl],
  [isJasc, readJasc],
  [isJson, readJson],
  [isXml, readAndroid],
  [isPaintNet, readPaintNet],
  [isStylesheet, readStylesheet],
  [isCoolors, readCoolors],
]

function readEntries(input: string | Uint8Array, codePage: string): Iterable<Entry> {
  if (typeof input !== 'string') {
    if (isAse(input)) return readAse(input)
    if (isAco(input)) return readAco(input)
  }
  const text = decodePalette(input, codePage)
  const read = TEXT_FORMATS.find(([is]) => is(text))?.[1] ?? readList
  return read(text)
}

/**
 * Reads a palette file, whose kind it tells from the content: CSS, Sass, Less, design tokens, JSON,
 * CSV, a list, Adobe's `.ase` and `.aco`, and more. An entry that cannot be read goes into
 * `problems`. It throws on any other binary file, and over 5 MB, 50,000 colors or 32 levels.
 * `codePage` is for text bytes that are neither UTF-8 nor UTF-16.
 */
export function parsePalette(
  input: string | ArrayBuffer | ArrayBufferView,
  codePage = 'windows-1252',
): Palette {
  const entries: Entry[] = []
  for (const entry of readEntries(typeof input === 'string' ? input : toBytes(input), codePage))
    checkCount(entries.push(entry))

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
