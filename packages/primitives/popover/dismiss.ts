import { expandedControl, hasTeleportedLayer, keepsEscape } from '../fragile/inner-layers'
import { listen, stopAll } from '../page/listen'

export interface Layer {
  content: HTMLElement
  anchor: HTMLElement
  /** Whether a path leads through something that the content renders, in place or teleported. */
  renders(path: EventTarget[]): boolean
  teleported(): Element[]
  close(): void
  /** Whether it stays open when its anchor has moved out of sight. */
  outlastsAnchor?(): boolean
}

export type Stop = () => void

/** How long after a key or a click an editor's script may still take the focus, in milliseconds. */
const REACTION_TIME = 150
/** How long a tap's click may trail its release. */
export const CLICK_DELAY = 350

/** Tells a layer's own targets from the rest of the page. */
function isOutside({ content, anchor, renders }: Layer, path: EventTarget[]) {
  const root = content.getRootNode() as ShadowRoot
  // A closed shadow root hides its insides from the path.
  const isHidden = root.mode === 'closed' && path.includes(root.host)
  const isOwn = isHidden || path.includes(anchor) || renders(path) || expandedControl(content)
  // KeepAlive takes a layer off the page without closing it.
  return content.isConnected && !isOwn
}

const isClickable = (element: Element) =>
  !!element.closest('a,button,input,label,summary,[role=button],[role=switch]') ||
  getComputedStyle(element).cursor === 'pointer'

/** A press closes it, never a release: a drag from inside may end anywhere. */
function onPressOutside(layer: Layer): Stop[] {
  const page = layer.content.ownerDocument
  let awaitsClick = false
  let timer: ReturnType<typeof setTimeout> | undefined

  function onPress(event: Event) {
    const path = event.composedPath()
    clearTimeout(timer)
    awaitsClick = isOutside(layer, path)
    // A button that toggles `open` would open it again, so a button's click goes first.
    if (awaitsClick && !(path[0] !== page && isClickable(path[0] as Element))) layer.close()
  }

  const closeAfter = (delay: number) => () => {
    clearTimeout(timer)
    if (awaitsClick) timer = setTimeout(layer.close, delay)
  }

  return [
    listen(page, 'pointerdown', onPress, true),
    listen(page, 'pointerup', closeAfter(CLICK_DELAY), true),
    listen(page, 'pointercancel', closeAfter(0), true),
    listen(page, 'click', closeAfter(0), true),
    () => clearTimeout(timer),
  ]
}

/** Quasar's dialog closes on the release of Escape, which belongs to whoever took the press. */
function keepEscapeRelease(page: Document) {
  function onKeyup(event: KeyboardEvent) {
    if (event.key === 'Escape') event.stopPropagation()
    stopAll(stops)
  }
  const stops: Stop[] = [
    listen(page, 'keyup', onKeyup, true),
    listen(page, 'keydown', () => stopAll(stops), true),
  ]
}

export function closeOnEscape(layer: Layer): Stop[] {
  const { content, anchor } = layer
  let isForInnerLayer = false

  function onKeydown(event: KeyboardEvent) {
    if (event.key !== 'Escape' || event.isComposing || isForInnerLayer) return
    // Only the innermost layer closes: not a dialog around this one.
    event.preventDefault()
    event.stopPropagation()
    if (event.isTrusted) keepEscapeRelease(content.ownerDocument)
    layer.close()
  }

  function onKeydownAnywhere(event: KeyboardEvent) {
    if (event.key !== 'Escape') return
    // Asked now, since a list has closed by the time that its key bubbles.
    isForInnerLayer = !!expandedControl(content) || hasTeleportedLayer(content, layer.teleported())
    const path = event.composedPath()
    const isOnSelect = keepsEscape(path[0] as Element) && path.includes(content)
    // Inside, a field gets the key first. Outside, this goes before a dialog's listener.
    if (isOnSelect || isOutside(layer, path)) onKeydown(event)
  }

  return [
    listen(content, 'keydown', onKeydown),
    listen(anchor, 'keydown', onKeydown),
    listen(content.ownerDocument, 'keydown', onKeydownAnywhere, true),
  ]
}

/** Where Tab is taking the focus shows in `blur`. Focus that code moves closes nothing. */
function onTabOut(layer: Layer): Stop[] {
  const { content, anchor } = layer
  let isTabbing = false

  function onKeydown({ key }: KeyboardEvent) {
    isTabbing = key === 'Tab'
    if (isTabbing) setTimeout(() => (isTabbing = false))
  }

  function onBlur({ relatedTarget }: FocusEvent) {
    const staysIn = [content, anchor].some((part) => part.contains(relatedTarget as Node | null))
    // Later, so that the field which is losing focus still applies its text.
    if (isTabbing && !staysIn) setTimeout(layer.close)
    isTabbing = false
  }

  return [content, anchor].flatMap((part) => [
    listen(part, 'keydown', onKeydown, true),
    listen(part, 'blur', onBlur, true),
  ])
}

/** A press in another frame shows only as the window's blur, as does an editor there that takes focus by code. */
function onPressInOtherFrame({ content, close }: Layer): Stop[] {
  const page = content.ownerDocument
  const view = page.defaultView!
  let isPointedAt = false
  let lastUse = 0

  function onBlur() {
    if (isPointedAt || Date.now() - lastUse < REACTION_TIME) return
    // Browsers name the new holder of the focus only afterwards. Another window's closes nothing.
    setTimeout(() => {
      const isInParentFrame = !page.hasFocus() && view.frameElement?.ownerDocument.hasFocus()
      if (page.activeElement?.matches('iframe') || isInParentFrame) close()
    })
  }

  return [
    listen(view, 'blur', onBlur),
    listen(content, 'pointerenter', () => (isPointedAt = true)),
    listen(content, 'pointerleave', () => (isPointedAt = false)),
    ...['keydown', 'keyup', 'click'].map((type) =>
      listen(content, type, () => (lastUse = Date.now()), true),
    ),
  ]
}

/** One that opens with its anchor out of sight stays, until that has been seen. */
export function onAnchorOutOfSight({ anchor, close, outlastsAnchor }: Layer): Stop[] {
  const Observer = anchor.ownerDocument.defaultView!.IntersectionObserver
  if (!Observer) return []
  let wasSeen = false
  const observer = new Observer((entries) => {
    const { isIntersecting, boundingClientRect } = entries.at(-1)!
    // KeepAlive takes it off the page, where it has no box, and may have brought it back by now.
    const wasAway = !anchor.isConnected || (!boundingClientRect.width && anchor.offsetWidth)
    const stays = boundingClientRect.width && outlastsAnchor?.()
    if (wasSeen && !isIntersecting && !wasAway && !stays) close()
    wasSeen = isIntersecting
  })
  observer.observe(anchor)
  return [() => observer.disconnect()]
}

/** Closes a layer when the user leaves it. Returns what stops watching. */
export const closeOnLeave = (layer: Layer): Stop[] =>
  [onPressOutside, closeOnEscape, onTabOut, onPressInOtherFrame, onAnchorOutOfSight].flatMap(
    (way) => way(layer),
  )
