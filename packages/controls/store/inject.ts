import { getCurrentInstance, inject } from 'vue'
import { STORE, createControls, type Controls } from './store'

/** The store of the nearest `ControlsRoot`, or else the app's, which is made on first use. */
export function useControlsStore(): Controls {
  const app = getCurrentInstance()?.appContext.app
  if (!app) throw new Error('Outside a component, pass a store from createControls() as `store`')
  let store = inject(STORE, null)
  // On the app, never in this module, where all the requests to a server would share it.
  if (!store) app.provide(STORE, (store = createControls()))
  return store
}
