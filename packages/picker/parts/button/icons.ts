import { h, type VNode } from 'vue'

/** Paths on a 16 by 16 grid, for icons that more than one part shows. */
export const CLOSE_ICON = 'M4.5 4.5l7 7M11.5 4.5l-7 7'
/** A line icon, from a path on a 16 by 16 grid. */
export const renderIcon = (path: string): VNode =>
  h(
    'svg',
    {
      viewBox: '0 0 16 16',
      width: 16,
      height: 16,
      fill: 'none',
      stroke: 'currentColor',
      'stroke-width': 1.25,
      'stroke-linecap': 'round',
      'stroke-linejoin': 'round',
      'aria-hidden': true,
    },
    h('path', { d: path }),
  )
