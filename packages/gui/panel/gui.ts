import { shallowRef } from 'vue'
import {
  BUILT_IN,
  FRAME,
  RESIZED,
  createControls,
  rootOf,
  type FolderOptions,
} from '../../controls'
import { BaseGUI, DEFAULT_WIDTH } from '../lil/gui'
import type { GUIOptions, View } from '../lil/types'
import { dividerControl } from './divider'
import { leaveOnEnter } from './enter'
import { frameIn } from './frame'
import { mountPanel } from './mount'
import { freeKey, namesOf } from './names'
import { lilNumber, lilSlider } from './number'
import { Row } from './row'
import { lilText } from './text'

const NO_TOUCH_STYLES = {
  '--tintkit-touch-row-size': 'var(--tintkit-row-size, 24px)',
  '--tintkit-touch-font-size': 'var(--tintkit-font-size, 12px)',
}

/** A panel with lil-gui's API. It needs no Vue app on the page. */
export class GUI extends BaseGUI {
  /** @internal */
  protected override mount(options: GUIOptions, config: FolderOptions): View {
    const { container, autoPlace = true, width, tools, density, store = createControls() } = options
    const root = rootOf(store)
    const names = namesOf(store)
    names.host.configure(config)
    const elements: View['elements'] = new WeakMap()
    const own = [lilNumber, lilSlider, lilText]
    const types = BUILT_IN.map((type) => own.find(({ name }) => name === type.name) ?? type)
    const isDocked = autoPlace && !container
    const resized = shallowRef<number>()
    let givenWidth: number | undefined
    const panel = mountPanel(
      isDocked ? document.body : container,
      () => ({
        store,
        tools,
        density,
        position: isDocked ? 'top-right' : 'inline',
        title: root.label,
        hidden: root.hidden,
        open: root.open,
        'onUpdate:open': (isOpen: boolean) => (root.open = isOpen),
      }),
      options.injectStyles,
      (app) => app.provide(FRAME, frameIn(elements)).provide(RESIZED, resized),
    )
    const { style } = panel.element
    panel.element.addEventListener('keydown', leaveOnEnter)
    if (options.touchStyles === false)
      for (const variable of Object.entries(NO_TOUCH_STYLES)) style.setProperty(...variable)
    const view: View = {
      store,
      names,
      elements,
      types: [...types, dividerControl],
      element: panel.element,
      addRow: (folder, property, source) => new Row(view, folder, property, source),
      addFolder(parent, title, given) {
        const key = freeKey(title, (each) => parent.child(each))
        return parent.addFolder(key, given)[0]
      },
      get width() {
        return resized.value ?? givenWidth ?? (panel.element.offsetWidth || DEFAULT_WIDTH)
      },
      set width(pixels) {
        if (!(pixels > 0)) {
          console.error(`[tintkit] width must be a number of pixels, not ${pixels}`)
          return
        }
        givenWidth = +pixels
        resized.value = undefined
        style.setProperty('--tintkit-panel-width', `${pixels}px`)
      },
      unmount: panel.unmount,
    }
    if (width) view.width = width
    return view
  }
}
