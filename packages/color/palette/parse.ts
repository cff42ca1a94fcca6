import { isAco, readAco } from './binary/aco'
import { isAse, readAse } from './binary/ase'
import { collectPalette } from './collect'
import { decodePalette, toBytes } from './decode'
import { readJson } from './json/read'
import { kindOf, type TextKind } from './kind'
import { readScript } from './script/read'
import { readStylesheet } from './stylesheet/read'
import { readAndroid } from './text/android'
import { readBase16 } from './text/base16'
import { readCoolors } from './text/coolors'
import { readGpl, readJasc } from './text/gpl'
import { readList } from './text/list'
import { readPaintNet } from './text/paint-net'
import type { Entry, Palette } from './types'

const TEXT_READERS: Record<TextKind, (text: string) => Iterable<Entry>> = {
  gpl: readGpl,
  jasc: readJasc,
  script: readScript,
  json: readJson,
  xml: readAndroid,
  paintNet: readPaintNet,
  stylesheet: readStylesheet,
  coolors: readCoolors,
  base16: readBase16,
  list: readList,
}

function readEntries(input: string | Uint8Array, codePage: string): Iterable<Entry> {
  if (typeof input !== 'string') {
    if (isAse(input)) return readAse(input)
    if (isAco(input)) return readAco(input)
  }
  const text = decodePalette(input, codePage)
  return TEXT_READERS[kindOf(text)](text)
}

/**
 * Reads a palette file, whose kind it tells from the content: CSS, Sass, Less, design tokens, JSON,
 * a Tailwind config, CSV, a list, Adobe's `.ase` and `.aco`, and more. An entry that cannot be read
 * goes into `problems`. It throws on any other binary file, and over 5 MB, 50,000 colors or 32 levels.
 * `codePage` is for text bytes that are neither UTF-8 nor UTF-16.
 */
export function parsePalette(
  input: string | ArrayBuffer | ArrayBufferView,
  codePage = 'windows-1252',
): Palette {
  return collectPalette(readEntries(typeof input === 'string' ? input : toBytes(input), codePage))
}
