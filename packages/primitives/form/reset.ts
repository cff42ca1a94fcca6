import { listen, stopAll } from '../page/listen'
import { perPage } from '../page/per-page'

/** For an event on its way down: runs `act` after its last listener, unless one prevents it. */
function afterListeners(event: Event, act: () => void) {
  const path = event.composedPath()
  function finish() {
    stopAll(stops)
    clearTimeout(timer)
    if (!event.defaultPrevented) act()
  }
  // Added now, these come after each node's own listeners.
  const stops = path.map((node) =>
    listen(node, event.type, () => (event.cancelBubble || node === path.at(-1)) && finish()),
  )
  // `stopImmediatePropagation` skips them all.
  const timer = setTimeout(finish)
}

/**
 * Tells a listener of each form that is reset where an element is, before `reset()` returns, and
 * even if the app stops the event. Returns what stops that.
 */
export const onFormReset = /* @__PURE__ */ perPage<(form: unknown) => void>((page, listeners) =>
  listen(
    page,
    'reset',
    (event) => {
      const form = event.target
      afterListeners(event, () => listeners.forEach((listener) => listener(form)))
    },
    true,
  ),
)
