import { BUILT_IN, createControls, rootOf, type FolderOptions } from '../../controls'
import { BaseGUI } from '../lil/gui'
import type { GUIOptions, View } from '../lil/types'
import { mountPanel } from './mount'

const NO_TOUCH_STYLES = {
  '--tintkit-touch-row-size': 'var(--tintkit-row-size, 24px)',
  '--tintkit-touch-font-size': 'var(--tintkit-font-size, 12px)',
}

/** A panel with lil-gui's API. It needs no Vue app on the page. */
export class GUI extends BaseGUI {
  /** @internal */
  protected override mount(options: GUIOptions, config: FolderOptions): View {
    const { container, autoPlace = true, width, tools, store = createControls() } = options
    const root = rootOf(store)
    root.uses.value = [{ options: config }]
    root.core.types.push(...BUILT_IN)
    const isDocked = autoPlace && !container
    const panel = mountPanel(
      isDocked ? document.body : container,
      () => ({
        store,
        tools,
        position: isDocked ? 'top-right' : 'inline',
        title: root.label,
        hidden: root.hidden,
        open: root.open,
        'onUpdate:open': (isOpen: boolean) => (root.open = isOpen),
      }),
      options.injectStyles,
    )
    const { style } = panel.element
    if (width) style.setProperty('--tintkit-panel-width', `${width}px`)
    if (options.touchStyles === false)
      for (const variable of Object.entries(NO_TOUCH_STYLES)) style.setProperty(...variable)
    return { store, ...panel }
  }
}
