import { collectPalette } from './collect'
import { decodePalette } from './decode'
import { kindOf } from './kind'
import { readList } from './text/list'
import type { Palette } from './types'

/** What `parsePalette` gives for a list or a table, without its other readers. Nothing for any other text. */
export function parseList(input: string): Palette | undefined {
  const text = decodePalette(input, 'utf-8')
  return kindOf(text) === 'list' ? collectPalette(readList(text)) : undefined
}
