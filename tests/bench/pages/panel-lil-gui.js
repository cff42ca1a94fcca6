import GUI from 'lil-gui'
import { exposePanel } from './panel-harness.js'

exposePanel((keys) => {
  const gui = new GUI()
  const values = Object.fromEntries(keys.map((key) => [key, 50]))
  const controllers = keys.map((key) => gui.add(values, key, 0, 100, 1))
  return (valueOf) => controllers.forEach((controller, i) => controller.setValue(valueOf(i)))
})
