import { repeatOnDocument } from '../fragile/reka-dialog'
import { listen } from '../page/listen'

const PRESSES = ['pointerdown', 'mousedown', 'touchstart', 'click', 'dblclick', 'contextmenu']

/**
 * The content stays in the DOM of a table row or a host's field, which would take its presses for
 * their own. Returns what stops keeping them in.
 */
export const keepPresses = (content: Element): (() => void)[] => [
  ...PRESSES.map((type) => listen(content, type, (event) => event.stopPropagation())),
  listen(content, 'pointerdown', repeatOnDocument),
]
