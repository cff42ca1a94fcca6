import { h, type VNode } from 'vue'
import { flag, type Attributes } from '../../../primitives'
import type { Labels } from '../../root/labels'

interface Owner {
  label(key: 'option', fallback: Labels['option']): Labels['option']
  disabled(): boolean
}

interface Choice<Value> {
  options: Value[]
  value: Value
  choose(value: Value): unknown
  text?(value: Value): string
}

const shortName = (value: string) => value.replace('display-', '').toUpperCase()

/** A native `<select>`, which works with every keyboard, screen reader and phone. */
export function renderSelect<Value extends string>(
  picker: Owner,
  { options, value, choose, text = picker.label('option', shortName) }: Choice<Value>,
  attributes: Attributes,
  disabled = picker.disabled(),
): VNode {
  // A current value that is not on offer is still shown, rather than a wrong one.
  const all = options.includes(value) ? options : [value, ...options]
  return h(
    'select',
    {
      ...attributes,
      value,
      disabled,
      'data-disabled': flag(disabled),
      onChange: (event: Event) => choose((event.target as HTMLSelectElement).value as Value),
    },
    all.map((option) =>
      h('option', { key: option, value: option, selected: option === value }, text(option)),
    ),
  )
}
