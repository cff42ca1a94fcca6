import type { Gamut } from '../../../color'

export const GAMUT_NAMES: Record<Gamut, string> = {
  srgb: 'sRGB',
  'display-p3': 'Display P3',
  rec2020: 'Rec. 2020',
}

export const outOfGamut = (name: string): string => `Outside ${name}`
