import { cloneVNode, h, type VNode, type VNodeChild } from 'vue'
import {
  flag,
  splitAttributes,
  useFallbackName,
  type Attributes,
  type Gesture,
  type None,
} from '../../../primitives'
import type { PartClasses, Picker } from '../../root/context'
import type { UiProps } from '../../root/theme-slots'

export interface InputProps extends UiProps<'input'> {
  /** Disables this input alone. */
  disabled?: boolean
}

export const INPUT_PROPS = { ui: Object, disabled: Boolean }

/** The props of every `ColorPickerInput*` part. */
export interface ColorInputProps extends InputProps {
  /** With it, the fields are blank and show this text while the model is empty. Without it they show the default color. */
  placeholder?: string
}

export const COLOR_INPUT_PROPS = { ui: Object, disabled: Boolean, placeholder: String }

/** For a part with one field. */
export interface OwnInputProps {
  /** Renders nothing of its own, and makes the default slot's input, or component with `v-model`, the field. */
  asChild?: boolean
}

export interface OwnInputSlots {
  /** With `asChild`: your own input. */
  default: None
}

export const isBlank = (picker: Picker, placeholder?: string): boolean =>
  placeholder !== undefined && picker.isEmpty.value

export type InputClasses = PartClasses<'input'>

export const renderGroup = (classes: InputClasses, gesture: Gesture, items: VNodeChild[]): VNode =>
  h(
    'div',
    {
      class: classes('group'),
      role: 'group',
      'data-part': 'input',
      'data-disabled': flag(gesture.disabled()),
    },
    items,
  )

/**
 * Returns what renders a group with one main field. Of the part's attributes, that field gets `id`
 * and `aria-*`, so a `<label>` finds it.
 */
export function useLabelledGroup(classes: InputClasses, gesture: Gesture, attrs: Attributes) {
  const named = useFallbackName()
  return (name: string, items: (target: Attributes) => VNodeChild[]): VNode => {
    const [outer, target] = splitAttributes(attrs)
    return cloneVNode(renderGroup(classes, gesture, items({ ...named(name), ...target })), outer)
  }
}

interface Item {
  channel: string
  field: Attributes
  /** Shown beside the field. Screen readers get the field's own, longer name instead. */
  short?: string
  label?: Attributes
  before?: VNodeChild
}

export const renderItem = (
  classes: InputClasses,
  { channel, field, short, label, before }: Item,
): VNode =>
  h('div', { class: classes('item'), 'data-part': 'item', 'data-channel': channel }, [
    before,
    short &&
      h(
        'span',
        { ...label, class: classes('label'), 'data-part': 'label', 'aria-hidden': true },
        short,
      ),
    h('input', { ...field, class: classes('field'), 'data-channel': channel }),
  ])
