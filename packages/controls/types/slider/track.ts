import { h, type VNode } from 'vue'
import { tidy, type Attributes } from '../../../primitives'
import type { Widget } from '../../parts/context'
import type { NumberSettings } from '../number/settings'
import { axisOf, fractionAt, placeOf, roundDragged } from './scale'
import { useThumb, type Thumb } from './thumb'

type TrackWidget = Widget<unknown, NumberSettings>

interface TrackThumb {
  value(): number
  set(value: number): void
  label(): string
}

export const useTrackThumb = (widget: TrackWidget, { value, set, label }: TrackThumb): Thumb =>
  useThumb(widget, {
    axes: () => [{ ...axisOf(value(), widget.settings(), label()), reversed: widget.rtl() }],
    set: ([next]) => set(roundDragged(next!, widget.settings())),
    locate: (x) => fractionAt(widget.rtl() ? 1 - x : x, widget.settings()),
  })

/** A straight track, filled up to its one thumb or between its two. */
export function renderTrack(
  widget: TrackWidget,
  surface: Attributes,
  thumbs: Thumb[],
  values: readonly number[],
): VNode {
  const { classes } = widget
  const places = values.map((value) => tidy(placeOf(value, widget.settings()) * 100))
  const [start, end] = places.length > 1 ? places : [0, places[0]]
  const fill = `position:absolute;inset-block:0;inset-inline:${start}% ${tidy(100 - end)}%`
  return h('div', { ...surface, class: classes('control', 'slider'), 'data-part': 'slider' }, [
    h('div', { class: classes('control', 'track'), style: 'position:relative' }, [
      h('div', { class: classes('control', 'fill'), style: fill }),
      ...thumbs.map((thumb, i) =>
        thumb.render(`left:${widget.rtl() ? 100 - places[i] : places[i]}%`),
      ),
    ]),
  ])
}
