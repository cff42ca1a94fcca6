import 'tintkit/style.css'
import 'tintkit/controls.css'
import { ControlsPanel, createControls, useControls } from 'tintkit/controls'
import { createApp } from 'vue'
import { exposePanel } from './panel-harness.js'

exposePanel((keys) => {
  const store = createControls()
  const schema = keys.map((key) => [key, { value: 50, min: 0, max: 100, step: 1 }])
  const refs = Object.values(useControls(Object.fromEntries(schema), { store }))
  createApp(ControlsPanel, { store, styling: 'vanillacss' }).mount('#app')
  return (valueOf) => refs.forEach((ref, i) => (ref.value = valueOf(i)))
})
