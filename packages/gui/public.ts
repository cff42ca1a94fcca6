import { autoGUIWith, type AutoGUI } from './auto/auto'
import { fromConfigWith, type FromConfig } from './config/from-config'
import { GUI } from './panel/gui'

export * from './readers'
export { detachControls } from './link/detach'
export { connectDevServer } from './link/dev-server'
export { mountDetachedPanel, mountRelayedPanel } from './panel/detached'
export { GUI, GUI as default }

/** Makes a panel for a nested object, and returns it as a reactive proxy without its markers. */
export const autoGUI: AutoGUI = /* @__PURE__ */ autoGUIWith(GUI)

/**
 * Makes a panel from a uiconfig.js tree or a decorated instance, and returns the GUI; or from a
 * guiGlue object, and returns its values.
 */
export const fromConfig: FromConfig = /* @__PURE__ */ fromConfigWith(GUI)
