const TABBABLE =
  ':is(input,button,select,textarea,a[href],[tabindex]):not(:disabled,[tabindex="-1"],[type=hidden])'

export const tabStopsIn = (element?: Element): HTMLElement[] => [
  ...(element?.querySelectorAll<HTMLElement>(TABBABLE) ?? []),
]

/** Focuses the first part that takes it: one that is hidden or inert does not. Gives whether any did. */
export const focusFirst = (element?: Element, options?: FocusOptions): boolean =>
  tabStopsIn(element).some((part) => {
    part.focus(options)
    return hasFocus(part)
  })

/** Unlike `:focus-within`, this sees into the top layer, and holds while the window is inactive. */
export const hasFocus = (element?: Element | null): boolean =>
  !!element?.contains((element.getRootNode() as Document).activeElement)
