import { createApp, h, type App } from 'vue'
import { ControlsPanel, type ControlsPanelProps } from '../../controls'
import { CSS } from './css.generated'

const styled = /* @__PURE__ */ new WeakSet<Node>()
let mounted = 0

/** As a constructed sheet, which a content security policy allows. */
function addStyles(root: Document | ShadowRoot, view: typeof window): void {
  if (styled.has(root)) return
  styled.add(root)
  const sheet = new view.CSSStyleSheet()
  sheet.replaceSync(CSS)
  root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets]
}

/** A bundler without Vue's plugin leaves these unset, and Vue then warns. They are its own defaults. */
function setVueFlags(): void {
  const flags = { OPTIONS_API: true, PROD_DEVTOOLS: false, PROD_HYDRATION_MISMATCH_DETAILS: false }
  for (const [name, value] of Object.entries(flags))
    (globalThis as Record<string, unknown>)[`__VUE_${name}__`] ??= value
}

/** Mounts a panel in an app of its own. Without a `parent`, it is for the caller to place. */
export function mountPanel(
  parent: Node | undefined,
  props: () => ControlsPanelProps & Record<string, unknown>,
  injectStyles = true,
  prepare?: (app: App) => void,
): { element: HTMLElement; unmount(): void } {
  const page = parent?.ownerDocument ?? document
  if (injectStyles)
    addStyles(parent?.isConnected ? (parent.getRootNode() as ShadowRoot) : page, page.defaultView!)

  setVueFlags()
  const app = createApp(() =>
    h(ControlsPanel, { class: 'tintkit-gui', styling: 'vanillacss', ...props() }),
  )
  prepare?.(app)
  app.config.idPrefix = `tintkit${mounted++}`
  const host = page.createElement('div')
  parent?.appendChild(host)
  app.mount(host)
  const element = host.firstElementChild as HTMLElement
  host.replaceWith(element)

  let isMounted = true
  return {
    element,
    unmount() {
      if (isMounted) app.unmount()
      isMounted = false
    },
  }
}
