import type { Tint } from '../space/space'
import type { Channels } from './value/channels'

export const MAX_COLORS = 50_000

/** A color of a palette. */
export interface PaletteColor {
  /** Empty when the file gives none. */
  name: string
  /** Hex for an sRGB color, and otherwise CSS in the color's own space. */
  color: string
  /** The selector, media query, mode or token set that it belongs to. A default color has none. */
  theme?: string
  /** Its group in an Adobe `.ase` file. */
  group?: string
  /** Set for a CMYK color, which is converted without the print profile that would make it exact. */
  approximate?: true
}

/** An entry that could not be read. */
export interface PaletteProblem {
  /** Counted from 1. In a binary file, the number of the entry. */
  line: number
  /** The entry as written, cut to 200 characters. */
  text: string
  /** Why it could not be read. */
  reason: string
}

/** What a palette file holds. */
export interface Palette {
  /** In the order of the file. */
  colors: PaletteColor[]
  /** In the order of the file. */
  problems: PaletteProblem[]
}

/** A color, numbers whose scale the whole file decides, or the reason why there is no color. */
export type Reading = Tint | Channels | string

/** What a format's reader finds. */
export interface Entry extends Omit<PaletteColor, 'color'> {
  line: number
  /** As written. */
  text: string
  color: Reading
  /** Set where nothing but its look says that `text` is a color, as a key `hex` or a type would. */
  isUnstated?: boolean
}

export const problemAt = (line: number, text: string, reason: string): Entry => ({
  line,
  name: '',
  text,
  color: reason,
})

/** Ends the reading of one entry. Its message is the entry's reason. */
export class Unreadable extends Error {}

/** What `read` gives, or the reason why it gave up. */
export function orReason<T>(read: () => T): T | string {
  try {
    return read()
  } catch (error) {
    if (error instanceof Unreadable) return error.message
    throw error
  }
}
