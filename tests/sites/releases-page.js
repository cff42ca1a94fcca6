// One program, to be built with each release.
import { createControls } from 'tintkit/controls'
import { GUI } from 'tintkit/gui'

const store = createControls({ persist: 'saved' })
const gui = new GUI({ store })
const state = { speed: 1, size: 1, mode: 'a', kind: 'a' }
const [exposure, gamma] = [{ value: 1 }, { value: 1 }]
const controllers = {
  speed: gui.add(state, 'speed').name(location.search === '?fr' ? 'Vitesse' : 'Speed'),
  size: gui.add(state, 'size'),
  mode: gui.add(state, 'mode').name('Mode').options(['a', 'b']),
  kind: gui.add(state, 'kind').options(['a', 'b']),
  exposure: gui.add(exposure, 'value').name('Exposure'),
  gamma: gui.add(gamma, 'value').name('Gamma'),
}

Object.assign(window, {
  store,
  gui,
  values: () => ({ ...state, exposure: exposure.value, gamma: gamma.value }),
  /** A user's gesture on each of these controllers. */
  edit(values) {
    for (const [key, value] of Object.entries(values)) {
      controllers[key].control.edit(value)
      controllers[key].control.commit()
    }
  },
})
