import { h } from 'vue'
import { defineWidget } from '../../parts/context'
import { defineControl, type ControlType } from '../define'

const component = /* @__PURE__ */ defineWidget<boolean, object>('ToggleControl', (widget) => {
  function onChange(event: Event) {
    const input = event.target as HTMLInputElement
    widget.choose(input.checked)
    // The change may have been refused.
    input.checked = widget.value()
  }
  return () =>
    h('input', {
      ...widget.attributes(),
      type: 'checkbox',
      role: 'switch',
      class: widget.classes('control', 'toggle'),
      'data-part': 'toggle',
      'aria-readonly': widget.readonly() || undefined,
      checked: widget.value(),
      disabled: widget.disabled(),
      onChange,
    })
})

/** A switch. It takes a boolean, and writes 1 or 0 to `cssVar`. */
export const toggleControl: ControlType<boolean> = /* @__PURE__ */ defineControl({
  name: 'toggle',
  match: (value) => typeof value === 'boolean',
  sanitize(value) {
    if (typeof value !== 'boolean') throw new TypeError('Expected true or false')
    return value
  },
  css: (value) => `${+value}`,
  parse: (text) => text !== '0',
  component,
})
