import { defaultConfig, plugin } from '@formkit/vue'
import { beforeEach } from 'vitest'
import { addCss } from '../browser/support/mount.js'
import { colorInput } from './recipes/formkit-color.js'
import { testForm } from './support/form.js'

const formkit = {
  plugins: [[plugin, defaultConfig({ inputs: { colorField: colorInput } })]],
  // FormKit has no looks of its own, so the scheme is the app's.
  setScheme: (scheme) => (document.documentElement.style.colorScheme = scheme),
}

// Its themes draw the box on this element.
beforeEach(() =>
  addCss('.formkit-inner { width: 260px; padding: 4px 10px; border: 1px solid gray }'),
)

testForm(
  formkit,
  `<FormKit type="form" :value="state.form" @submit="state.saved = $event.accent">
    <FormKit type="colorField" name="accent" label="Accent" validation="required"
      :validation-messages="{ required: 'Choose a color' }" />
  </FormKit>`,
)
