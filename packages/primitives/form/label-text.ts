/** A node's text, but for that of a control inside it. */
function textAround(node: Node | null, control: Node): string {
  if (!node || node === control || node.nodeType === node.COMMENT_NODE) return ''
  if (!node.contains(control)) return node.textContent!
  return [...node.childNodes].map((child) => textAround(child, control)).join('')
}

/** What the page calls an input, by `aria-labelledby` or a `<label>`. `control` is all that belongs to the input. */
export function labelTextOf(input: HTMLInputElement, control: Node): string {
  const page = input.getRootNode() as Document
  const textOf = (labels: (Node | null)[]) =>
    labels
      .map((label) => textAround(label, control).trim())
      .join(' ')
      .trim()
  const ids = input.getAttribute('aria-labelledby')?.split(' ') ?? []
  // Ids that name nothing do not count, as in Vuetify's input. Reading `labels` walks the whole document.
  return (
    textOf(ids.map((id) => page.getElementById?.(id))) ||
    textOf(input.id || input.closest('label') ? [...(input.labels ?? [])] : [])
  )
}
