import { mount } from '@vue/test-utils'
import * as kit from 'tintkit'
import * as controls from 'tintkit/controls'
import * as gradient from 'tintkit/gradient'
import { WedgePicker } from 'tintkit/primitives'
import { expect, onTestFinished } from 'vitest'
import { reactive } from 'vue'

const shortName = (name) =>
  name
    .replace(/^ColorPicker(?=.)/, 'P-')
    .replace('GradientPicker', 'G-')
    .replace('ColorPicker', 'P-Picker')

/** Every component, with `P-` for `ColorPicker` and `G-` for `GradientPicker`: `<P-Canvas />`. */
const components = Object.fromEntries(
  Object.entries({ ...kit, ...gradient, ...controls, WedgePicker })
    .filter(([name]) => /^(Color|Controls|Fill|Gradient|Wedge)/.test(name))
    .map(([name, component]) => [shortName(name), component]),
)

export const COMMON = '<P-Canvas /><P-SliderHue /><P-SliderAlpha /><P-InputHex />'

/**
 * Mounts a template. It can use `state`, and `v-bind="root"` for a recording `v-model` on
 * `state.value` plus the props in `state.props`. `echo` replaces the parent's answer to an update.
 */
export function mountTemplate(
  template,
  { value, props, data, echo, host = document.body, global } = {},
) {
  const state = reactive({ value, props: { styling: 'vanillacss', ...props }, ...data })
  const events = { updates: [], commits: [], invalid: [], edits: [] }
  const listeners = {
    'onUpdate:modelValue'(next) {
      events.updates.push(next)
      if (echo) echo(next, state)
      else state.value = next
    },
    onValueStart: (next) => events.edits.push(['start', next]),
    onValueCancel: (next) => events.edits.push(['cancel', next]),
    onValueCommit(next) {
      events.commits.push(next)
      events.edits.push(['commit', next])
    },
    onInvalid: (problem) => events.invalid.push(problem),
  }
  const wrapper = mount(
    {
      template: `<div>${template}</div>`,
      setup: () => ({ state }),
      computed: {
        root: () => ({ modelValue: state.value, ...state.props, ...listeners, ref: 'picker' }),
      },
    },
    { attachTo: host, global: { components, ...global } },
  )

  const all = (part, channel) => [
    ...wrapper.element.querySelectorAll(
      `[data-part="${part}"]${channel ? `[data-channel="${channel}"]` : ''}`,
    ),
  ]
  const part = (name, channel) => all(name, channel)[0]
  return {
    ...events,
    wrapper,
    state,
    all,
    part,
    color: wrapper.vm.$refs.picker?.color,
    field: (channel) => part('field', channel),
    slider: (channel) => part('slider', channel),
    announcement: () => wrapper.element.querySelector('[aria-live]').textContent,
    /** Waits for a canvas type that loads on demand. */
    canvasLoaded: () =>
      expect
        .poll(() => wrapper.element.querySelector('canvas')?.getAttribute('width'))
        .toBeTruthy(),
  }
}

export const mountParts = (parts, options) =>
  mountTemplate(`<P-Root v-bind="root">${parts}</P-Root>`, options)

export const thumbOf = (element) => element.querySelector('[data-part="thumb"]')
export const inputOf = (element, index = 0) => element.querySelectorAll('input')[index]

export function addCss(css, target = document.head) {
  const style = Object.assign(document.createElement('style'), { textContent: css })
  target.append(style)
  onTestFinished(() => style.remove())
}
