import type { Stop } from '../popover/dismiss'

/**
 * Stops a page from scrolling. An animation holds the styles: a host's dialog saves and restores the
 * inline ones, and would bring ours back after this has ended.
 */
function lockScroll(page: Document): Stop {
  const view = page.defaultView!
  const { documentElement: root, body } = page
  // The window scrolls by the body's `overflow`, unless the root has one of its own.
  const owner = view.getComputedStyle(root).overflow === 'visible' ? body : root
  const scrollbar = view.innerWidth - root.clientWidth
  const padding = parseFloat(view.getComputedStyle(owner).paddingRight)
  const locked = { overflow: 'hidden', paddingRight: `${padding + scrollbar}px` }
  const lock = owner.animate([locked, locked], { fill: 'forwards' })
  lock.persist()
  return () => lock.cancel()
}

/** Locks the page while a backdrop shows. KeepAlive or a hidden parent may take it away unclosed. */
export function lockScrollBehind(backdrop: HTMLElement): Stop {
  const page = backdrop.ownerDocument
  const Observer = page.defaultView!.IntersectionObserver
  // A test's simulated page has neither.
  if (!Observer || !backdrop.animate) return () => {}
  let unlock: Stop | undefined

  function update() {
    unlock?.()
    unlock = backdrop.offsetWidth ? lockScroll(page) : undefined
  }

  const observer = new Observer(update)
  observer.observe(backdrop)
  update()
  return () => {
    observer.disconnect()
    unlock?.()
  }
}
