// A slot may hold another library's select or menu, whose list is teleported out of the content.

/** The control in the content whose own popup is open, if any. */
export const expandedControl = (content: Element): Element | null =>
  content.querySelector('[aria-expanded=true]:is([aria-haspopup],[role=combobox])')

/** Whether an element takes presses where the content is, and is not fading out. */
function covers(element: Element, content: Element) {
  const [own, other] = [element, content].map((each) => each.getBoundingClientRect())
  const { pointerEvents, visibility } = getComputedStyle(element)
  return (
    Math.min(own.right, other.right) > Math.max(own.left, other.left) &&
    Math.min(own.bottom, other.bottom) > Math.max(own.top, other.top) &&
    pointerEvents !== 'none' &&
    visibility === 'visible' &&
    !element.closest('[class*=leave-active]')
  )
}

/** Whether a teleported list is open. Some selects, such as Naive UI's, have no ARIA that says so. */
export function hasTeleportedLayer(content: Element, teleported: Element[]): boolean {
  const control = expandedControl(content)
  if (!control) return teleported.some((element) => covers(element, content))
  const id = control.getAttribute('aria-controls')
  return !(id && content.querySelector(`#${CSS.escape(id)}`))
}

/** Element Plus's select keeps Escape to itself even while it is closed. */
export const keepsEscape = (target: Element): boolean => target.role === 'combobox'
