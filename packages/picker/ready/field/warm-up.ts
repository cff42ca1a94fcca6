import { h, nextTick, render } from 'vue'
import { ColorPickerPopover } from '../popover/popover'

let isWarm = false

/**
 * Opens a picker once, off the page and in idle time. Code that runs for the first time takes
 * several times as long, which is more than a press can hide.
 */
export function warmUp(): void {
  if (isWarm) return
  isWarm = true
  globalThis.requestIdleCallback?.(() => {
    const host = document.createElement('div')
    render(h(ColorPickerPopover, { modelValue: '#369', open: true, sheet: false }), host)
    nextTick(() => render(null, host))
  })
}
