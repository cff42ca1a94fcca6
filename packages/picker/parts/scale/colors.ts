import {
  deltaE,
  inGamut,
  parseList,
  readColor,
  scale,
  toStoredText,
  toTint,
  type Gamut,
  type MixOptions,
  type Palette,
} from '../../../color'
import type { InvalidValue } from '../../model/state/types'
import type { SwatchColor } from '../swatch/group'

/** A color of a scale. */
export interface ScaleColor {
  /** Empty for an unnamed color, and for one mixed in between. */
  name: string
  /** As CSS text. */
  color: string
  /** Whether the scale's gamut holds it. */
  inGamut: boolean
  /** The ΔEOK from the color before it; 0 for the first. */
  delta: number
}

export type ScaleSource = readonly SwatchColor[] | Record<string, string> | string

export interface Given {
  colors: { name: string; color: string }[]
  problems: InvalidValue[]
  /** Set for the text of a palette file, until its reader has come. */
  isWaiting?: true
}

/** Sorts what was given into colors and problems. Text that is no list or table needs `parseFile`. */
export function readScaleSource(
  source: ScaleSource | undefined,
  parseFile?: (text: string) => Palette,
): Given {
  if (typeof source === 'string') {
    const palette = parseList(source) ?? parseFile?.(source)
    if (!palette) return { colors: [], problems: [], isWaiting: true }
    const { colors, problems } = palette
    return { colors, problems: problems.map(({ text, reason }) => ({ value: text, reason })) }
  }
  const entries: [string | undefined, string][] = Array.isArray(source)
    ? source.map((each: SwatchColor) =>
        typeof each === 'object' && each ? [each.name, each.color] : ['', each],
      )
    : Object.entries((source ?? {}) as Record<string, string>)
  const given: Given = { colors: [], problems: [] }
  for (const [name = '', color] of entries) {
    const tint = readColor(color)
    if (typeof tint === 'string') given.problems.push({ value: color, reason: tint })
    else given.colors.push({ name, color })
  }
  return given
}

export function computeScale(
  { colors }: Given,
  steps: number,
  gamut: Gamut,
  options: MixOptions,
): ScaleColor[] {
  const all = scale(
    colors.map(({ color }) => color),
    steps,
    options,
  )
  return all.map((mixed, i) => {
    // A given color keeps its own space.
    const given = colors[i / (steps + 1)]
    return {
      name: given?.name ?? '',
      color: toStoredText(toTint(given?.color ?? mixed)),
      inGamut: inGamut(mixed, gamut),
      delta: i && deltaE(all[i - 1], mixed),
    }
  })
}
