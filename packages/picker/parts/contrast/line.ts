import { computed, h, inject } from 'vue'
import { bisect, holds, luminanceRatio, requiredRatio, round, type Tint } from '../../../color'
import { definePart } from '../../../primitives'
import { PLANE, type Plane } from '../canvas/use-canvas'
import { THIN_LINE, UNIT_SQUARE, overlayStyle } from '../canvas/overlay'
import { readChannel, withChannel } from '../../channel/channel'
import { gamutOf } from '../../channel/gamut'
import { usePart } from '../../root/context'
import type { UiProps } from '../../root/theme-slots'
import { asEmitted } from '../../model/emitted'
import { CONTRAST_PROPS, useBackground, type ContrastProps } from './background'

/** The props of `ColorPickerContrastLine`. */
export interface ColorPickerContrastLineProps extends ContrastProps, UiProps<'contrastLine'> {}

const COLUMNS = 64

function tintAt(
  [hueChannel, across, up]: Plane,
  hue: number,
  alpha: number,
  x: number,
  y: number,
): Tint {
  const start = withChannel({ space: up.space!, coords: [0, 0, 0], alpha }, hueChannel, hue)
  return withChannel(withChannel(start, across, x * across.max), up, y * up.max)
}

/** Draws where the contrast is just met. It goes in a canvas's slot. */
export const ColorPickerContrastLine = /* @__PURE__ */ definePart<ColorPickerContrastLineProps>({
  name: 'ColorPickerContrastLine',
  props: CONTRAST_PROPS,
  setup(props) {
    const [picker, classes] = usePart('contrastLine', props)
    const plane = inject(PLANE, null)
    if (!plane) throw new Error('ColorPickerContrastLine must be used inside ColorPickerCanvas')
    const background = useBackground(props)
    // Numbers, so that a drag on the canvas does not trace the line again.
    const hue = computed(() => round(readChannel(picker.state, plane()[0]), 6))
    const alpha = computed(() => picker.state.tint.value.alpha)
    const gamut = computed(() => gamutOf(picker))

    /** Luminance grows upward in every plane, so a column crosses a ratio once at most. */
    function trace(ratio: number): string {
      const points = []
      for (let x = 0; x <= 1; x += 1 / COLUMNS) {
        const at = (y: number) => tintAt(plane!(), hue.value, alpha.value, x, y)
        const isBelow = (y: number) =>
          luminanceRatio(asEmitted(picker, at(y)), background.value!) < ratio
        if (!isBelow(0) || isBelow(1)) continue
        const y = bisect(0, 1, isBelow)
        if (holds(gamut.value, at(y))) points.push(`${x},${round(1 - y, 4)}`)
      }
      return points.join(' ')
    }

    return () =>
      background.value &&
      h(
        'svg',
        {
          ...UNIT_SQUARE,
          class: classes('root'),
          style: overlayStyle(picker.rtl()),
          'data-part': 'contrast-line',
        },
        // One line for colors lighter than the background, and one for darker.
        [requiredRatio(props), 1 / requiredRatio(props)].map((ratio) =>
          h('polyline', { ...THIN_LINE, class: classes('line'), points: trace(ratio) }),
        ),
      )
  },
})
