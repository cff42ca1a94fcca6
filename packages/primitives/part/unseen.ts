import { h, shallowRef, type VNode } from 'vue'

/** Out of sight and out of the layout, but still there for screen readers. A string is set in one go. */
export const VISUALLY_HIDDEN =
  'position:absolute;width:1px;height:1px;overflow:hidden;opacity:0;pointer-events:none'

/**
 * Gives what tells a screen reader a message, and what renders the live region for it.
 * That has to be in the page before its first message is.
 */
export function useAnnouncer(): [
  announce: (message: string) => void,
  render: (canWait?: boolean) => VNode | undefined,
] {
  const spoken = shallowRef<VNode>()
  return [
    // A new node each time, so that the same message is spoken again.
    (message) => (spoken.value = h('span', { key: Symbol() }, message)),
    (canWait) =>
      canWait && !spoken.value
        ? undefined
        : h('span', { 'aria-live': 'polite', style: VISUALLY_HIDDEN }, spoken.value),
  ]
}
