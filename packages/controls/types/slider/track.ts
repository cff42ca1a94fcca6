import { h, type VNode } from 'vue'
import { tidy, useLiveStyle, type SliderOptions } from '../../../primitives'
import type { ControlContext } from '../../plugin/context'
import type { NumberSettings } from '../number/settings'
import { axisOf, fractionAt, placeOf, roundDragged } from './scale'
import { useThumb, type Thumb } from './thumb'
import { useThumbs, type Thumbs } from './thumbs'

/** One thumb of `useSliderTrack`. */
export interface SliderThumb {
  value(): number
  /** Gets each new number. The track ends the gesture. */
  set(value: number): void
  /** Names one of two thumbs. */
  part?: string
}

const percentOf = (value: number, range: NumberSettings) => tidy(placeOf(value, range) * 100)

const thumbOptions = (
  { rtl }: ControlContext,
  range: () => NumberSettings,
  { value, set }: SliderThumb,
  label: () => string,
): SliderOptions => ({
  axes: () => [{ ...axisOf(value(), range(), label()), reversed: rtl() }],
  set: ([next]) => set(roundDragged(next!, range())),
  locate: (x) => fractionAt(rtl() ? 1 - x : x, range()),
  swipeScrolls: true,
  liveStyle() {
    const percent = percentOf(value(), range())
    return { left: `${rtl() ? 100 - percent : percent}%` }
  },
})

function useTrack(
  { classes }: ControlContext,
  thumbs: Thumb | Thumbs,
  fillStyle: () => Record<string, string>,
): () => VNode {
  const liveFill = useLiveStyle(fillStyle)
  return () => {
    const fill = liveFill()
    const surface = { ...thumbs.surface(), class: classes('control', 'slider') }
    return h('div', { ...surface, 'data-part': 'slider' }, [
      h('div', { class: classes('control', 'track'), style: 'position:relative' }, [
        h('div', {
          ...fill,
          class: classes('control', 'fill'),
          style: `position:absolute;top:0;bottom:0;${fill.style}`,
        }),
        thumbs.render(),
      ]),
    ])
  }
}

/**
 * A straight track for a control type's component, filled up to its one thumb or between its two.
 * `range` is what `numberSettings` gave, with a `min` and a `max`. Returns what renders it.
 */
export function useSliderTrack(
  widget: ControlContext,
  range: () => NumberSettings,
  ...ends: SliderThumb[]
): () => VNode {
  const options = ends.map((end) =>
    thumbOptions(widget, range, end, () =>
      end.part ? widget.nameOf(end.part) : widget.control.label,
    ),
  )
  return useTrack(widget, useThumbs(widget, ...options), () => {
    const places = ends.map(({ value }) => percentOf(value(), range()))
    const [start, end] = places.length > 1 ? places : [0, places[0]]
    return { 'inset-inline-start': `${start}%`, 'inset-inline-end': `${tidy(100 - end)}%` }
  })
}

/** The track of a control that is one number. It brings no code for a second thumb. */
export function useOwnTrack(widget: ControlContext<number, NumberSettings>): () => VNode {
  const { settings, value, control } = widget
  const thumb = useThumb(
    widget,
    thumbOptions(widget, settings, widget, () => control.label),
  )
  return useTrack(widget, thumb, () => ({ width: `${percentOf(value(), settings())}%` }))
}
