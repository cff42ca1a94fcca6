import { autoUpdate } from '@floating-ui/dom'
import { closeOnLeave, type Layer, type Stop } from './dismiss'
import { place, type Placement } from './place'
import { keepOnTop } from './top-layer'

interface BesideOptions {
  /** While this holds, the content stays in view wherever its anchor is. */
  isKeyboardUp?(): boolean
  onPlaced?(fits: boolean): void
}

/** Shows a layer beside its anchor, until the user leaves it. */
export function showBeside(
  layer: Layer,
  placement: Placement,
  { isKeyboardUp, onPlaced }: BesideOptions = {},
): Stop[] {
  const { anchor, content } = layer
  const view = content.ownerDocument.defaultView!
  const sizes = view.ResizeObserver ? new view.ResizeObserver(update) : undefined
  let isShown = true

  async function update() {
    const limit = content.style.maxHeight
    const fits = await place(anchor, content, placement, isKeyboardUp?.())
    if (sizes && content.style.maxHeight !== limit) {
      // An observer reports an error to the page when its own run resizes what it observes.
      sizes.unobserve(content)
      view.requestAnimationFrame(() => isShown && sizes.observe(content))
    }
    onPlaced?.(fits)
  }

  for (const each of [anchor, content]) sizes?.observe(each)
  return [
    () => {
      isShown = false
      sizes?.disconnect()
    },
    keepOnTop(layer, update),
    autoUpdate(anchor, content, update, { elementResize: false }),
    ...closeOnLeave({ ...layer, outlastsAnchor: isKeyboardUp }),
  ]
}
