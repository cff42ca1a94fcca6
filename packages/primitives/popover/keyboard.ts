const TEXT_FIELD = 'input:read-write,textarea,[contenteditable]'

/** The text field in an element that has the focus, if any. */
export function focusedField(element: Node): Element | undefined {
  const { activeElement } = element.getRootNode() as Document
  return element.contains(activeElement) && activeElement!.matches(TEXT_FIELD)
    ? activeElement!
    : undefined
}

/** The height that an on-screen keyboard leaves. A pinch does not change it. */
export function screenHeight({ visualViewport, innerHeight }: Window): number {
  return visualViewport ? Math.round(visualViewport.height * visualViewport.scale) : innerHeight
}

/**
 * No browser tells of its keyboard, so this takes a screen that has shrunk while a text field in
 * one of the `parts` has the focus for one. Returns what asks; it knows the heights seen when asked.
 */
export function detectKeyboard(view: Window, parts: Element[]): () => boolean {
  let tallest = 0
  return () => {
    const height = screenHeight(view)
    tallest = Math.max(tallest, height)
    return height < tallest && parts.some(focusedField)
  }
}
