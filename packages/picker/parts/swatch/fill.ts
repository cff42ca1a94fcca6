import type { CSSProperties } from 'vue'
import { toCss, type Tint } from '../../../color'
import { CHECKERBOARD } from './checkerboard'

/**
 * Shows a color, over a checkerboard unless it is opaque: that would fray its edges. A token that
 * waits to be resolved is painted by the browser, and only ever as the whole value of a color property.
 */
export function fillOf(color: Tint | string | null | undefined): CSSProperties {
  if (!color) return {}
  if (typeof color === 'string') return { backgroundColor: color, forcedColorAdjust: 'none' }
  const css = toCss(color)
  return {
    background: color.alpha === 1 ? css : `linear-gradient(${css},${css}),${CHECKERBOARD},#fff`,
    forcedColorAdjust: 'none',
  }
}
