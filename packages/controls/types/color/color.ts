import { h, shallowRef } from 'vue'
import { readColor, type Tint } from '../../../color'
import { isObject } from '../../data/same'
import { defineControl, type ControlType } from '../../plugin/define'
import { useTextField } from '../text/field'
import { defineWidget } from '../widget'
import { colorCss } from './css'
import { useEntry } from './entry'
import { colorSettings, fitToShape, fromTint, readOwnShape, tintOf, toText } from './shape'
import type { ColorOptions, ColorSettings } from './shape'
import { useSwatch } from './swatch'

const component = /* @__PURE__ */ defineWidget<unknown, ColorSettings>('ColorControl', (widget) => {
  const { settings } = widget
  const tint = () => tintOf(widget.value(), settings())

  function set(next: Tint) {
    const { alpha } = settings().alpha ? next : tint()
    widget.set(fromTint({ ...next, alpha }, settings()))
  }

  const line = shallowRef<HTMLElement>()
  const apply = useEntry(widget, () => line.value, tint, set)
  const renderField = useTextField(widget, { text: widget.text, apply })
  const renderSwatch = useSwatch(widget, tint, set)

  return () =>
    h('div', { ref: line, class: widget.classes('control', 'line') }, [
      ...renderSwatch(),
      renderField(),
    ])
})

/**
 * The popover picker and a field. It takes a CSS color or `{ r, g, b }`; `0xrrggbb`, arrays and
 * `{ h, s, v }` need `type: 'color'`. It answers in the shape that it was given.
 */
export const colorControl: ControlType<unknown, ColorOptions> = /* @__PURE__ */ defineControl({
  name: 'color',
  match: (value) =>
    isObject(value)
      ? [value.r, value.g, value.b].every((channel) => typeof channel === 'number')
      : typeof readColor(value) !== 'string',
  start: () => '#000000',
  normalize: colorSettings,
  read: readOwnShape,
  sanitize: fitToShape,
  format: (value, settings) =>
    typeof value === 'string' ? value : toText(tintOf(value, settings), 'hex'),
  css: colorCss,
  inPlace: true,
  component,
})
