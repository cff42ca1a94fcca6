import { listen } from '../page/listen'
import { closeOnEscape, onAnchorOutOfSight, type Layer, type Stop } from '../popover/dismiss'
import { keepPresses } from '../popover/presses'
import { keepOnTop } from '../popover/top-layer'
import { dock, holdHeightWhilePressed } from './dock'
import { lockScrollBehind } from './lock-scroll'
import { trapFocus } from './trap-focus'

/** Shows a layer as a modal sheet at the bottom of the screen. */
export function showAsSheet(layer: Layer, backdrop: HTMLElement, onPlaced: () => void): Stop[] {
  const { content } = layer
  const view = content.ownerDocument.defaultView!
  const viewport = view.visualViewport ?? view

  function update() {
    dock(content, backdrop)
    onPlaced()
  }

  // It may be in the top layer as a popover, and has to enter it again after its backdrop.
  for (const each of [backdrop, content]) each.removeAttribute('popover')
  delete content.dataset.side
  const stops = [
    keepOnTop(layer, update, backdrop),
    lockScrollBehind(backdrop),
    trapFocus(layer),
    ...holdHeightWhilePressed(content),
    ...keepPresses(backdrop),
    // On the click, since after a press it would land on the page.
    listen(backdrop, 'click', layer.close),
    listen(backdrop, 'mousedown', (event) => event.preventDefault()),
    ...closeOnEscape(layer),
    ...onAnchorOutOfSight({ ...layer, outlastsAnchor: () => true }),
    listen(view, 'resize', update),
    listen(viewport, 'resize', update),
    listen(viewport, 'scroll', () => dock(content, backdrop)),
  ]
  update()
  return stops
}
