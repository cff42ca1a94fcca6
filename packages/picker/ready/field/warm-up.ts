import { h, nextTick, render, type Component } from 'vue'

let isWarm = false

/**
 * Opens a field once, off the page and in idle time. Code that runs for the first time takes
 * several times as long, which is more than a press can hide. The component is passed in: an
 * import would share its modules with this chunk, and bundlers would split them off.
 */
export function warmUp(field: Component): void {
  if (isWarm) return
  isWarm = true
  globalThis.requestIdleCallback?.(() => {
    const host = document.createElement('div')
    render(h(field, { modelValue: '#369', open: true, sheet: false }), host)
    nextTick(() => render(null, host))
  })
}
