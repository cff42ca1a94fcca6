import { h } from 'vue'
import { displayP3, round, srgb, type Space } from '../../../color'
import { OKLCH_CHANNELS, widened } from '../../channel/perceptual'
import { THIN_LINE, UNIT_SQUARE, overlayStyle } from './overlay'
import { gamutEdge, paintOklch } from './paint/oklch'
import { definePaintedCanvas, type PaintedType } from './painted'

const BOUNDARY_POINTS = 160

/** The edge of a gamut on the OKLCH plane, as the points of a polyline. */
function boundaryPoints(hue: number, gamut: Space, maxChroma: number): string {
  const edgeAt = gamutEdge(hue, gamut)
  return Array.from({ length: BOUNDARY_POINTS + 1 }, (_, i) => {
    const y = i / BOUNDARY_POINTS
    return `${round(edgeAt(1 - y) / maxChroma, 4)},${round(y, 4)}`
  }).join(' ')
}

export const OKLCH_TYPE: PaintedType = {
  plane(picker) {
    const [lightness, chroma, hue] = OKLCH_CHANNELS
    return [hue, widened(picker, chroma), lightness]
  },
  painting: ({ plane, hue, gamut }) => ({
    paint: (image, output) => paintOklch(image, { hue, maxChroma: plane[1].max, gamut, output }),
  }),
  // Lines are vectors over the paint: sharp at any scale, and never mixed into a picked pixel.
  lines: ({ plane, hue, gamut }, classes, rtl) =>
    h(
      'svg',
      { ...UNIT_SQUARE, style: overlayStyle(rtl) },
      [...new Set([srgb, displayP3, gamut])].map((each) =>
        h('polyline', {
          ...THIN_LINE,
          class: classes('boundary'),
          points: boundaryPoints(hue, each, plane[1].max),
          'data-part': 'boundary',
          'data-gamut': each.id,
        }),
      ),
    ),
}

export const OklchCanvas = /* @__PURE__ */ definePaintedCanvas(() => OKLCH_TYPE)
