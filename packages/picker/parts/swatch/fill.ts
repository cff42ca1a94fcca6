import type { CSSProperties } from 'vue'
import { toCss, type Tint } from '../../../color'
import { CHECKERBOARD } from './checkerboard'

/** The color is the content, so neither forced colors nor a printer may drop it. */
export const EXACT_COLORS: CSSProperties = { forcedColorAdjust: 'none', printColorAdjust: 'exact' }

/**
 * Shows a color, over a checkerboard unless it is opaque: that would fray its edges. A token that
 * waits to be resolved is painted by the browser, and only ever as the whole value of a color property.
 */
export function fillOf(color: Tint | string | null | undefined): CSSProperties {
  if (!color) return {}
  if (typeof color === 'string') return { backgroundColor: color, ...EXACT_COLORS }
  const css = toCss(color)
  return {
    background: color.alpha === 1 ? css : `linear-gradient(${css},${css}),${CHECKERBOARD},#fff`,
    ...EXACT_COLORS,
  }
}
