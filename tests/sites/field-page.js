import { ColorPickerField } from 'tintkit'
import 'tintkit/style.css'
import { createApp, h, ref } from 'vue'

const color = ref('#3380CC')
window.events = []
window.errors = []
addEventListener('error', ({ message }) => window.errors.push(message))

createApp(() =>
  h(ColorPickerField, {
    modelValue: color.value,
    format: 'hex',
    styling: 'vanillacss',
    style: 'margin: 40px',
    'onUpdate:modelValue': (next) => (color.value = next),
    onChange: (next) => window.events.push(next),
    onInvalid: ({ value }) => window.events.push(`invalid ${value}`),
    onError: (error) => window.events.push(error.name),
  }),
).mount('#app')
