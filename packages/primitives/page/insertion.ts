/**
 * For an element that is mounted outside the page, as a grid's cells and a map's popups are: calls
 * `onMove` when it may have been put in. Returns what stops that.
 */
export function watchInsertion(element: Element, onMove: () => void): () => void {
  const mutations = new MutationObserver(() => {
    if (!element.isConnected) return
    mutations.disconnect()
    onMove()
  })
  mutations.observe(element.ownerDocument, { subtree: true, childList: true })
  // This one is a frame late, but also sees into shadow roots, and sees the element come back.
  const sizes = globalThis.ResizeObserver && new ResizeObserver(onMove)
  sizes?.observe(element)
  return () => [mutations, sizes].forEach((observer) => observer?.disconnect())
}
