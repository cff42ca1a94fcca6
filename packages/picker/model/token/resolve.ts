import { readColor, type WrittenTint } from '../../../color'
import { listen } from '../../../primitives'
import { isToken } from './syntax'

/** Browsers take these for any property, but they are no colors. */
const CSS_WIDE = /^(inherit|initial|unset|revert)/i

const TRANSITION_EVENTS = ['run', 'start', 'end', 'cancel']

const CURRENT_COLOR = /currentcolor/gi

const ROOTS = '[data-part=root],[data-part=gradient],[data-part=fill]'

/** What is around the outermost root, or else the first root on the way there that `stopsAt`. */
function outsideOf(element: Element, stopsAt?: (root: Element) => boolean): Element {
  const root = element.closest(ROOTS)
  if (root && stopsAt?.(root)) return root
  const parent = root?.parentElement ?? (root?.parentNode as ShadowRoot | undefined)?.host
  return parent ? outsideOf(parent, stopsAt) : element
}

const inkOf = (element: Element) => getComputedStyle(element).color

/** The page's rules must not reach a probe. */
const setStyle = ({ style }: HTMLElement, name: string, value: string) =>
  style.setProperty(name, value, 'important')

/** An unseen child of the element, which has the same variables, color and scheme. */
function addProbe(element: Element, token: string): HTMLElement {
  const probe = element.ownerDocument.createElement('span')
  probe.style.cssText =
    'all:unset!important;position:fixed!important;top:0!important;width:1px!important;height:1px!important;visibility:hidden!important;forced-color-adjust:none!important'
  // A registered property may not inherit by itself.
  for (const name of token.match(/--[\w\x80-\uffff-]+/g) ?? []) setStyle(probe, name, 'inherit')
  return (element.shadowRoot ?? element).appendChild(probe)
}

function readProbe(probe: HTMLElement, token: string): WrittenTint | string {
  function compute(name: string, value: string) {
    setStyle(probe, name, value)
    return getComputedStyle(probe).getPropertyValue(name).trim()
  }
  /** The theme gives a root an ink of its own, which is not what the page means. One from the app is. */
  function currentColor() {
    const themeInk = compute('background-color', 'var(--tk-text,#0000)')
    return inkOf(outsideOf(probe, (root) => inkOf(root) !== themeInk))
  }
  // A custom property gives the text with each `var()` filled in, and no digit lost.
  const text = compute('--tintkit-probe', token).replace(CURRENT_COLOR, currentColor)
  if (CSS_WIDE.test(text) || !globalThis.CSS?.supports?.('color', text)) {
    return `${token} is not a color here`
  }
  const exact = readColor(text)
  if (typeof exact !== 'string') return exact
  const computed = compute('color', text)
  // The `rgb()` form has 8 bits a channel.
  return readColor(
    computed.startsWith('rgb')
      ? compute('color', `color(from ${text} srgb r g b/alpha)`)
      : computed,
  )
}

/**
 * Reads any color, or gives the reason it cannot. What only a browser knows, such as `var()`,
 * `color-mix()` or `currentColor`, is asked at the element, which has to be in a document.
 */
export function resolveColor(text: string, element: Element): WrittenTint | string {
  const literal = readColor(text)
  if (typeof literal !== 'string' || !isToken(text)) return literal
  const probe = addProbe(element, text)
  const tint = readProbe(probe, text)
  probe.remove()
  return tint
}

/** A transition on a probe reveals a change from any cause: a class, a stylesheet or a media query. */
function addSensor(element: Element, token: string, onChange: () => void): HTMLElement {
  const probe = addProbe(element, token)
  // `color` follows `currentColor`; the background also shows when the token stops being a color.
  for (const name of ['color', 'background-color']) setStyle(probe, name, token)
  setStyle(probe, 'transition', 'color 1ms,background-color 1ms')
  for (const phase of TRANSITION_EVENTS) {
    listen(probe, `transition${phase}`, (event) => {
      event.stopPropagation()
      if (phase === 'end') onChange()
    })
  }
  return probe
}

/** Tells `use` what a token resolves to, now and whenever that changes. Returns what stops it. */
export function watchColor(
  token: string,
  element: Element,
  use: (tint: WrittenTint | string) => void,
): () => void {
  let last: string | undefined
  function update() {
    if (!element.isConnected) return
    const tint = resolveColor(token, element)
    const key = typeof tint === 'string' ? tint : `${[tint.space.id, tint.coords, tint.alpha]}`
    if (key !== last) use(tint)
    last = key
  }

  const places = new Set([element, token.match(CURRENT_COLOR) ? outsideOf(element) : element])
  const probes = [...places].map((place) => addSensor(place, token, update))
  // Nothing transitions while it is hidden or detached, so look again when it shows.
  const observer = globalThis.ResizeObserver && new ResizeObserver(update)
  observer?.observe(probes[0])
  update()

  return () => {
    observer?.disconnect()
    probes.forEach((probe) => probe.remove())
  }
}
