// `tintkit/gui` with no panel, for production. Values, callbacks, `save` and `load` still work.
import { autoGUIWith } from './auto/auto'
import { fromConfigWith } from './config/from-config'
import { BaseGUI } from './lil/gui'
import { NOT_DETACHED } from './link/detach'
import type * as Full from './public'

export * from './readers'
export { BaseGUI as GUI, BaseGUI as default }

export const autoGUI: typeof Full.autoGUI = /* @__PURE__ */ autoGUIWith(BaseGUI)
export const fromConfig: typeof Full.fromConfig = /* @__PURE__ */ fromConfigWith(BaseGUI)
export const detachControls: typeof Full.detachControls = () => NOT_DETACHED
export const connectDevServer: typeof Full.connectDevServer = () => () => {}
export const mountDetachedPanel: typeof Full.mountDetachedPanel = () => undefined
export const mountRelayedPanel: typeof Full.mountRelayedPanel = () => () => {}
