import { convert, fit, round, srgb, type Coords, type Tint } from '../../../color'
import type { StoredColor } from '../state/color-state'

// The plain formula, with no profile. Inks are percentages of cyan, magenta, yellow and black.

export const tintOfInks = (inks: number[], alpha: number): Tint => ({
  space: srgb,
  coords: inks.slice(0, 3).map((ink) => (1 - ink / 100) * (1 - inks[3] / 100)) as Coords,
  alpha,
})

/** The inks that were given, or else those with the most black. One decimal keeps every 8-bit color. */
export function inksOf({ tint, inks }: StoredColor): number[] {
  if (inks) return inks
  const rgb = convert(fit(tint, srgb), srgb)
  const lightest = Math.max(...rgb)
  const shares = [...rgb.map((value) => (lightest > 1e-6 ? value / lightest : 1)), lightest]
  return shares.map((share) => round(100 - share * 100, 1))
}
