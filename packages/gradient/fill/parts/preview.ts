import { h, mergeProps } from 'vue'
import { round } from '../../../color'
import {
  definePart,
  themeSlots,
  useSlider,
  type Attributes,
  type Slider,
} from '../../../primitives'
import { positionText } from '../../model/format'
import { ANGLE_RANGE, angleIn, centerIn } from '../../model/geometry'
import { PERCENT_RANGE } from '../../stops/stop'
import type { FillRoot } from '../root'
import type { FillThemeSlots } from '../types'
import { paintOf } from './face'

const DIAL_RADIUS = 'var(--tk-dial,32px)'

/** Follows the center, but stays inside the preview, where its handle can be reached. */
const dialPlace = (percent: number) => `clamp(${DIAL_RADIUS},${percent}%,100% - ${DIAL_RADIUS})`

/**
 * The gradient, with handles for its angle and its center. A press beside them moves the center,
 * or turns a linear gradient. Gradients do not mirror in right-to-left text, so neither does this.
 */
export const FillPreview = /* @__PURE__ */ definePart<{ root: FillRoot }>({
  name: 'FillPickerPreview',
  props: { root: null },
  setup({ root }) {
    const { theme, gradient, update } = root.gradient
    const classes = themeSlots<keyof FillThemeSlots['fillPreview']>(theme, 'fillPreview', {})
    const center = () => (gradient.value.type === 'linear' ? undefined : centerIn(gradient.value))

    const angleSlider = useSlider(root.gradient, {
      axes() {
        const value = angleIn(gradient.value)
        const label = root.label('angle', 'Angle')
        return [{ ...ANGLE_RANGE, value, label, valueText: `${round(value, 1)}°` }]
      },
      locate: (x, y) => (Math.atan2(x - 0.5, 0.5 - y) / (2 * Math.PI) + 1) % 1,
      set: ([angle]) => update({ angle: Math.round(angle!) }),
    })

    const centerSlider = useSlider(root.gradient, {
      axes: () =>
        (center() ?? [50, 50]).map((value, axis) => ({
          ...PERCENT_RANGE,
          value,
          valueText: `${round(value, 1)}%`,
          label: axis
            ? root.label('centerY', 'Center, from the top')
            : root.label('centerX', 'Center, from the left'),
          vertical: !!axis,
          reversed: !!axis,
        })),
      set(moved) {
        const next = center()?.map((value, axis) => {
          const to = moved[axis]
          return positionText(to === undefined ? value : Math.round(to))
        })
        if (next) update({ center: next.join(' ') })
      },
    })

    const renderHandle = (slot: 'angle' | 'center', slider: Slider, style?: string) =>
      h(
        'div',
        { ...slider.thumb(style), class: classes(slot, 'thumb'), 'data-channel': slot },
        slider.inputs().map((input) => h('input', input)),
      )

    function renderDial() {
      const [x, y] = center() ?? [50, 50]
      const degrees = angleIn(gradient.value)
      const along = (share: number) => `${round(50 + 50 * share, 2)}%`
      const radians = (degrees * Math.PI) / 180
      return h(
        'div',
        {
          class: classes('dial'),
          style: `position:absolute;left:${dialPlace(x)};top:${dialPlace(y)};translate:-50% -50%;width:calc(2 * ${DIAL_RADIUS});aspect-ratio:1;pointer-events:none`,
          'data-part': 'dial',
        },
        renderHandle(
          'angle',
          angleSlider,
          `left:${along(Math.sin(radians))};top:${along(-Math.cos(radians))};pointer-events:auto`,
        ),
      )
    }

    /** Each slider has a layer of its own. The dial's lets presses through to the center's. */
    const layer = (key: string, slider: Slider, style = ''): Attributes =>
      mergeProps(slider.root(`position:absolute;inset:0;${style}`), { key })

    return () =>
      h(
        'div',
        {
          class: classes('root'),
          style: { position: 'relative', ...paintOf(root.state.value, root.literalOf) },
          role: 'group',
          'aria-label': root.label('gradient', 'Gradient'),
          'data-part': 'fill-preview',
        },
        [
          center() && h('div', layer('center', centerSlider), renderHandle('center', centerSlider)),
          gradient.value.type !== 'radial' &&
            h('div', layer('angle', angleSlider, center() && 'pointer-events:none'), renderDial()),
        ],
      )
  },
})
