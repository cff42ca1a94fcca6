import type { CSSProperties } from 'vue'
import { toTint } from '../../../color'
import { CHECKERBOARD, colorName } from '../../../picker'
import type { FillRoot } from '../root'
import type { FillType } from '../types'
import { colorsOf, imageOf, typeOf, type Fill } from '../value/fill'

/** A longer list is tiring to hear. */
const SPOKEN_COLORS = 4

export const typeName = ({ label }: FillRoot, type: FillType): string =>
  label(type, type[0].toUpperCase() + type.slice(1))

/** What is spoken for a fill, such as "Linear, vivid red, dark blue". */
export function fillName(root: FillRoot, fill: Fill): string {
  const names = colorsOf(fill).map((color) => {
    const literal = root.literalOf(color)
    return literal ? colorName(root.label, toTint(literal)) : color
  })
  const colors = [...new Set(names)].slice(0, SPOKEN_COLORS)
  return (fill.solid ? colors : [typeName(root, typeOf(fill)), ...colors]).join(', ')
}

/** Paints a fill over a checkerboard. Other layers are left out, so no `url()` is fetched. */
export function paintOf(fill: Fill, literalOf?: FillRoot['literalOf']): CSSProperties {
  // Painted as it is, `currentColor` would be the picker's own ink.
  const image = colorsOf(fill)
    .filter((color) => /currentcolor/i.test(color))
    .sort((one, other) => other.length - one.length)
    .reduce(
      (css, color) => css.replaceAll(color.trim(), literalOf?.(color) ?? color),
      imageOf(fill),
    )
  return { background: `${image},${CHECKERBOARD}`, forcedColorAdjust: 'none' }
}
