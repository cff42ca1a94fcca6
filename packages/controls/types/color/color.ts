import { h } from 'vue'
import { isOpaqueNotation, readColor, type Tint } from '../../../color'
import { ColorPickerPopover, colorName, fillOf, readEntry, type Format } from '../../../picker'
import { useDraftField } from '../../../primitives'
import { defineWidget } from '../../parts/context'
import { isObject } from '../../store/same'
import { defineControl, type ControlType } from '../define'
import { renderBox } from '../number/box'
import { colorCss } from './css'
import { colorSettings, fromTint, readShape, toText, toTint } from './shape'
import type { ColorOptions, ColorSettings } from './shape'

const SECTIONS = { formatSelect: false }
const NO_ALPHA = ['alpha' as const]

const component = /* @__PURE__ */ defineWidget<unknown, ColorSettings>('ColorControl', (widget) => {
  const { settings, control } = widget
  const tint = () => toTint(widget.value(), settings())
  const textOf = (value: unknown) => toText(toTint(value, settings()), settings().notation)

  function set(next: Tint) {
    const { alpha } = settings().alpha ? next : tint()
    widget.set(fromTint({ ...next, alpha }, settings()))
  }

  const field = useDraftField(widget, {
    text: widget.text,
    apply(text) {
      const typed = readEntry(text, tint())
      if (typeof typed !== 'string') set(typed)
      else control.refuse(widget.label('notAColor', 'Not a color'))
    },
  })

  function onUpdate(text: unknown) {
    const picked = readColor(text)
    if (typeof picked === 'string') return
    const before = control.core.editing.get(control)
    // Escape sends the picker's spelling of the old color. The program gets its own back.
    if (before !== undefined && toText(picked, settings().notation) === textOf(before))
      widget.cancel()
    else set(picked)
  }

  const slots = {
    trigger: () =>
      h('button', {
        class: widget.classes('control', 'swatch'),
        style: fillOf(tint()),
        'aria-label': `${control.label}: ${colorName(widget.label, tint())}`,
      }),
    $stable: true,
  }

  return () => {
    const { notation, alpha } = settings()
    const isRgb = notation === 'srgb'
    return h('div', { class: widget.classes('control', 'line') }, [
      h(
        ColorPickerPopover,
        {
          modelValue: textOf(widget.value()),
          format: (alpha || !isOpaqueNotation(notation) ? 'auto' : notation) as Format,
          gamut: isRgb || isOpaqueNotation(notation) ? 'srgb' : undefined,
          hiddenChannels: alpha ? undefined : NO_ALPHA,
          sections: SECTIONS,
          labels: { picker: control.label },
          disabled: widget.disabled(),
          readonly: widget.readonly(),
          'onUpdate:modelValue': onUpdate,
          onValueCommit: widget.commit,
        },
        slots,
      ),
      renderBox(widget, { ...field(), ...widget.attributes() }),
    ])
  }
})

/**
 * The popover picker and a field. It takes a CSS color or `{ r, g, b }`; `0xrrggbb` and arrays
 * need `type: 'color'`. It answers in the shape that it was given.
 */
export const colorControl: ControlType<unknown, ColorOptions> = /* @__PURE__ */ defineControl({
  name: 'color',
  match: (value) =>
    isObject(value)
      ? [value.r, value.g, value.b].every((channel) => typeof channel === 'number')
      : typeof readColor(value) !== 'string',
  normalize: colorSettings,
  sanitize: readShape,
  format: (value, settings) =>
    typeof value === 'string' ? value : toText(toTint(value, settings), 'hex'),
  css: colorCss,
  inPlace: true,
  component,
})
