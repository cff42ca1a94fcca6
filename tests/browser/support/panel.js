import { setUp } from '../../controls/support.js'
import { onTestFinished } from 'vitest'
import { mountTemplate } from './mount.js'

const PANEL = '<ControlsPanel v-bind="state.props" />'

/** Mounts a panel, or another template, over a store with this schema. */
export function mountPanel(schema, { props, options, template = PANEL, ...rest } = {}) {
  const controls = setUp(schema, options)
  const { store } = controls
  const page = mountTemplate(template, { props: { store, position: 'inline', ...props }, ...rest })
  const { element } = page.wrapper
  onTestFinished(controls.unmount)
  return {
    ...page,
    ...controls,
    element,
    /** An element in a control's row. */
    within: (path, selector = '[data-part=field]') =>
      element.querySelector(`[data-path="${path}"] ${selector}`),
    named: (name) =>
      [...element.querySelectorAll('button, input, select')].find((each) =>
        [each.ariaLabel, each.textContent].includes(name),
      ),
    paths: () => page.all('control').map(({ dataset }) => dataset.path),
  }
}

export const EVERY_TYPE = () => ({
  number: { value: 1, description: 'Some help' },
  slider: { value: 1, min: 0, max: 10, unit: 'px', cssVar: '--every-type' },
  knob: { type: 'knob', value: 1, min: 0, max: 10 },
  interval: { type: 'interval', value: [2, 8], min: 0, max: 10 },
  toggle: true,
  text: 'a',
  multiline: 'a\nb',
  select: { options: ['a', 'b'] },
  radio: { type: 'radio', options: ['a', 'b'] },
  button() {},
  more: {
    color: '#f00',
    vector: [1, 2, 3, 4],
    pad: { type: 'pad', value: [0, 0] },
    bezier: { type: 'bezier', value: [0.2, 0, 0.8, 1] },
    image: { type: 'image', value: new File([], 'a.png', { type: 'image/png' }) },
    file: { type: 'file' },
    monitor: { type: 'monitor', value: 1, graph: true },
  },
})
