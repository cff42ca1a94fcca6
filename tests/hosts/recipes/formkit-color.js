import { createInput } from '@formkit/vue'
import { ColorPickerField } from 'tintkit'
import { h } from 'vue'

// <FormKit :type="colorInput" name="accent" label="Accent" validation="required" />
export const colorInput = createInput({
  props: ['context'],
  render: ({ context }) =>
    h(ColorPickerField, {
      id: context.id,
      modelValue: context._value ?? null,
      disabled: !!context.disabled,
      plain: true,
      clearable: true,
      styling: 'vanillacss',
      'aria-describedby': context.describedBy,
      'onUpdate:modelValue': (color) => context.node.input(color),
      onBlur: context.handlers.blur,
    }),
})
