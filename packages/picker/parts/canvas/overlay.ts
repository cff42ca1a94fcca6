import type { CSSProperties } from 'vue'

/** Covers the canvas, mirrored along with its x axis. */
export const overlayStyle = (rtl: boolean): CSSProperties => ({
  position: 'absolute',
  inset: 0,
  width: '100%',
  height: '100%',
  borderRadius: 'inherit',
  pointerEvents: 'none',
  scale: rtl ? '-1 1' : undefined,
})

/** For an `<svg>` over the canvas, drawn in a unit square with y down. */
export const UNIT_SQUARE = { viewBox: '0 0 1 1', preserveAspectRatio: 'none', 'aria-hidden': true }

/** For a line in that square. */
export const THIN_LINE = {
  fill: 'none',
  stroke: 'currentColor',
  'vector-effect': 'non-scaling-stroke',
}
