import { inEnglish, nameColor, type Tint } from '../../color'
import type { Labels } from './labels'

type ReadLabel = (key: 'colorName', fallback: Labels['colorName']) => Labels['colorName']

/** A color's spoken name, in the words of the `colorName` label. */
export const colorName = (label: ReadLabel, tint: Tint): string =>
  nameColor(tint, label('colorName', inEnglish))
