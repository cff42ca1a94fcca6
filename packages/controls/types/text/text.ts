import { h } from 'vue'
import { useDraftField } from '../../../primitives'
import { cssString, fromCssString } from '../../css/text'
import { defineWidget, type Widget } from '../../parts/context'
import { defineControl, type ControlType } from '../define'
import { renderBox } from '../number/box'

/** The options of the text types. */
export interface TextOptions {
  placeholder?: string
  /** The height of a multiline field. It also makes a string one. */
  rows?: number
}

function useTextField(widget: Widget<string, TextOptions>) {
  const field = useDraftField(widget, { text: widget.value, apply: widget.set })
  return (): Record<string, unknown> => ({
    ...field(),
    ...widget.attributes(),
    dir: 'auto',
    placeholder: widget.settings().placeholder,
  })
}

function readText(value: unknown): string {
  if (typeof value !== 'string') throw new TypeError('Expected text')
  return value
}

/** A line of text. It takes any string that is no color, and writes a CSS string to `cssVar`. */
export const textControl: ControlType<string, TextOptions> = /* @__PURE__ */ defineControl({
  name: 'text',
  match: (value) => typeof value === 'string',
  sanitize: readText,
  css: cssString,
  parse: fromCssString,
  component: /* @__PURE__ */ defineWidget<string, TextOptions>('TextControl', (widget) => {
    const field = useTextField(widget)
    return () => renderBox(widget, field())
  }),
})

const Multiline = /* @__PURE__ */ defineWidget<string, TextOptions>(
  'MultilineControl',
  (widget) => {
    const field = useTextField(widget)
    return () => {
      const attributes = field()
      const onKeydown = attributes.onKeydown as (event: KeyboardEvent) => void
      return h('textarea', {
        ...attributes,
        class: widget.classes('control', 'textarea'),
        rows: widget.settings().rows ?? 3,
        enterkeyhint: undefined,
        onFocus: null,
        // Enter starts a line; with Ctrl or Cmd it finishes.
        onKeydown: (event: KeyboardEvent) =>
          (event.key !== 'Enter' || event.ctrlKey || event.metaKey) && onKeydown(event),
      })
    }
  },
)

/** Several lines of text. It takes a string with a line break, or with `rows`. */
export const multilineControl: ControlType<string, TextOptions> = /* @__PURE__ */ defineControl({
  name: 'multiline',
  match: (value, { rows }) => typeof value === 'string' && (!!rows || value.includes('\n')),
  sanitize: readText,
  css: cssString,
  parse: fromCssString,
  layout: 'stacked',
  component: Multiline,
})
