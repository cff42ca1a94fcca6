import { Pane } from 'tweakpane'
import { exposePanel } from './panel-harness.js'

exposePanel((keys) => {
  const pane = new Pane()
  const values = Object.fromEntries(keys.map((key) => [key, 50]))
  for (const key of keys) pane.addBinding(values, key, { min: 0, max: 100, step: 1 })
  return (valueOf) => {
    keys.forEach((key, i) => (values[key] = valueOf(i)))
    pane.refresh()
  }
})
