// A page that owns a store, for the tests of detached panels and of the Vite plugin.
import { createControls, defineControl, useControls } from 'tintkit/controls'
import { connectDevServer, detachControls, mountDetachedPanel } from 'tintkit/gui'

function startApp() {
  const store = createControls()
  const shapes = { Round: {}, Square: {} }
  const { speed } = useControls(
    {
      speed: { value: 1, min: 0, max: 10, step: 1, cssVar: '--speed' },
      slow: { value: true, hidden: () => store.get('speed') > 5 },
      shape: { value: shapes.Round, options: shapes },
      odd: {
        value: 3,
        type: defineControl({ name: 'odd', component: {}, format: (n) => `${n} odd` }),
      },
      Light: { tint: { r: 1, g: 0, b: 0 }, flash: () => window.flashes++ },
    },
    { store },
  )
  Object.assign(window, {
    store,
    speed,
    shapes,
    flashes: 0,
    add: (schema) => useControls(schema, { store }),
  })

  for (const folder of ['', 'Light']) {
    const button = Object.assign(document.createElement('button'), {
      textContent: `Detach ${folder || 'all'}`,
    })
    button.onclick = detachControls(store, { folder }).open
    document.body.append(button)
  }
  if (import.meta.hot) connectDevServer(store, import.meta.hot)
}

if (!mountDetachedPanel()) startApp()
