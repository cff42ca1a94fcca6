import type { VNode } from 'vue'
import { CONTENT_STYLE } from './content'

/** Has the browser lay the content out, in the top layer: entering that later would do it again. */
function layOut({ el }: VNode) {
  const content = el as HTMLElement
  if (!content.showPopover || !content.isConnected) return
  // An app's `@starting-style` transition would be over before anyone saw it.
  if (getComputedStyle(content).transitionDuration !== '0s') return
  content.popover = 'manual'
  content.showPopover()
  content.hidden = false
}

/** The attributes of content that is built ahead. It has no `ref`, so nothing places it or listens for it. */
export const unseenAttributes = () => ({
  hidden: true,
  inert: true,
  style: { ...CONTENT_STYLE, opacity: 0, animation: 'none' },
  onVnodeMounted: layOut,
})
