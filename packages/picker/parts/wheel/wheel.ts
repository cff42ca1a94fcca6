import { computed, h, provide } from 'vue'
import { convert, fit, round, srgb, toCss, type Tint } from '../../../color'
import { definePart, flag, useSlider, type None } from '../../../primitives'
import { channelNamed } from '../../channel/table'
import { disabledWhen, usePart } from '../../root/context'
import type { UiProps } from '../../root/theme-slots'
import { useChannelThumb } from '../slider/channel-slider'
import { useThumb, type ThumbSlots } from '../slider/thumb'
import { SQUARE_INSET, WHEEL } from './context'
import { markersOf } from './markers'

/** The props of `ColorPickerWheel`. */
export interface ColorPickerWheelProps extends UiProps<'wheel'> {
  /**
   * The outer diameter, in pixels. The wheel shrinks to fit a narrower parent.
   * @default 240
   */
  size?: number
  /**
   * The width of the ring, in pixels at full size.
   * @default 24
   */
  ringWidth?: number
  /**
   * Where hue 0 is, in degrees clockwise from the top.
   * @default 0
   */
  startAngle?: number
  /**
   * The hue to turn. Match it to the canvas inside.
   * @default 'hsv.h'
   */
  channel?: 'hsv.h' | 'hsl.h' | 'hwb.h' | 'lch.h' | 'oklch.h' | 'okhsl.h' | 'okhsv.h'
  /** Disables the ring alone. */
  disabled?: boolean
}

interface WheelSlots extends ThumbSlots {
  /** Fills a square inside the ring; made for a canvas or an area. */
  default: Record<never, never>
}

const DEGREE = Math.PI / 180
const FILL = 'position:absolute;inset:0;border-radius:50%'

const percent = (fraction: number) => `${round(fraction * 100, 4)}%`

/** A hue ring, with room for a canvas inside. */
export const ColorPickerWheel = /* @__PURE__ */ definePart<ColorPickerWheelProps, None, WheelSlots>(
  {
    name: 'ColorPickerWheel',
    props: {
      size: Number,
      ringWidth: Number,
      startAngle: Number,
      channel: String,
      disabled: Boolean,
      ui: Object,
    },
    setup(props, { slots }) {
      const [picker, classes] = usePart('wheel', props)
      const channel = computed(() => channelNamed(props.channel ?? 'hsv.h'))
      const { value, axis, set, liveStyle, stops } = useChannelThumb(picker, () => channel.value)
      const gesture = disabledWhen(picker, () => props.disabled)
      const start = () => Number(props.startAngle) || 0
      const size = () => Number(props.size) || 240
      const ring = () => (props.ringWidth ?? 24) / size()
      const gradient = computed(stops)
      provide(WHEEL, { start })

      function placeOf(hue: number) {
        const angle = (hue + start()) * DEGREE
        const [left, top] = [Math.sin(angle), -Math.cos(angle)].map((unit) =>
          percent(0.5 + (unit * (1 - ring())) / 2),
        )
        return { left, top }
      }

      const slider = useSlider(gesture, {
        axes: () => [axis({ wrap: true })],
        set,
        liveStyle: () => ({ ...liveStyle(), ...placeOf(value.value) }),
        locate(x, y) {
          const turns = (Math.atan2(x - 0.5, 0.5 - y) / DEGREE - start()) / 360
          return turns - Math.floor(turns)
        },
      })

      const renderThumb = useThumb(slider, classes, { slots, value: () => value.value })

      return () => {
        const renderMarker = (tint: Tint) => {
          const { space, index } = channel.value
          const hue = convert(space!.narrow ? fit(tint, srgb) : tint, space!)[index]
          const { left, top } = placeOf(hue)
          const style = `position:absolute;translate:-50% -50%;pointer-events:none;left:${left};top:${top};z-index:1;--tintkit-color:${toCss({ ...tint, alpha: 1 })}`
          return h('div', { class: classes('marker'), style, 'data-part': 'marker' })
        }
        const hole = percent(1 - 2 * ring())
        const track = [
          FILL,
          `background:conic-gradient(from ${start()}deg,${gradient.value})`,
          `mask:radial-gradient(closest-side,#0000 calc(${hole} - 1px),#000 ${hole})`,
        ].join(';')

        return h(
          'div',
          {
            class: classes('root'),
            style: { position: 'relative', width: `${size()}px`, maxWidth: '100%', aspectRatio: 1 },
            'data-part': 'wheel',
            'data-channel': channel.value.id,
            'data-disabled': flag(gesture.disabled()),
          },
          [
            h('div', { ...slider.root(FILL), 'data-part': 'ring' }, [
              h('div', { class: classes('track'), style: track, 'data-part': 'track' }),
              [...markersOf(picker)].flatMap((read) => read()).map(renderMarker),
              renderThumb('z-index:1'),
            ]),
            // This disc covers the hole, so presses there never reach the ring.
            h(
              'div',
              { style: `${FILL};inset:${percent(ring())}` },
              h(
                'div',
                {
                  class: classes('content'),
                  style: { position: 'absolute', inset: percent(SQUARE_INSET), display: 'grid' },
                  'data-part': 'content',
                },
                [slots.default?.({})],
              ),
            ),
          ],
        )
      }
    },
  },
)
