import { h } from 'vue'
import { defineWidget } from '../../parts/context'
import { defineControl, type ControlType } from '../define'
import { useNumberBox } from '../number/box'
import { readNumbers } from '../number/list'
import { boundedSettings, fitNumber, formatNumber } from '../number/settings'
import type { NumberOptions, NumberSettings } from '../number/settings'
import { sharedSurface } from './thumb'
import { renderTrack, useTrackThumb } from './track'

const component = /* @__PURE__ */ defineWidget<number[], NumberSettings>(
  'IntervalControl',
  (widget) => {
    const ends = ['min', 'max'].map((part, index) => ({
      part,
      isMain: !index,
      range: widget.settings,
      label: () => widget.nameOf(part),
      value: () => widget.value()[index],
      set(value: number) {
        const [low, high] = widget.value()
        widget.set(index ? [low, Math.max(value, low)] : [Math.min(value, high), high])
      },
    }))
    const thumbs = ends.map((end) => useTrackThumb(widget, end))
    const boxes = ends.map((end) => useNumberBox(widget, { ...end, handle: '' }))

    return () => [
      renderTrack(widget, sharedSurface(thumbs), thumbs, widget.value()),
      h(
        'div',
        { class: widget.classes('control', 'line') },
        boxes.map((render) => render()),
      ),
    ]
  },
)

/** A track with two thumbs, for `[low, high]`. It has the options of a slider. */
export const intervalControl: ControlType<number[], NumberOptions> = /* @__PURE__ */ defineControl({
  name: 'interval',
  normalize: (options: NumberOptions, initial) =>
    boundedSettings(options, (initial as number[])?.[0]),
  read: (value) => readNumbers(value, 2),
  sanitize: (value, settings) =>
    readNumbers(value, 2)
      .map((end) => fitNumber(end, settings))
      .sort((one, other) => one - other),
  format: (value, settings) => value.map((end) => formatNumber(end, settings)).join(' '),
  component,
})
