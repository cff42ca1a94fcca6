/**
 * A Reka UI dialog notes a press on its way down, and forgets it when it reaches the document. If
 * it never did, the dialog would take the next press on its backdrop for one inside.
 */
export function repeatOnDocument(press: PointerEvent): void {
  const content = press.currentTarget as Element
  if (!content.closest('[data-dismissable-layer]')) return
  const path = press.composedPath()
  const copy = Object.defineProperties(new PointerEvent(press.type, press), {
    target: { value: press.target },
    composedPath: { value: () => path },
  })
  content.ownerDocument.dispatchEvent(copy)
}
