import { listen } from '../page/listen'
import type { Stop } from '../popover/dismiss'

/** A sheet's place, in variables that `dock` sets. It replaces the place of a popover. */
export const DOCKED_STYLE = {
  top: 'auto',
  left: 'var(--tk-sheet-left,0)',
  bottom: 'var(--tk-sheet-bottom,0)',
  width: 'var(--tk-sheet-width,100%)',
  maxWidth: 'none',
  maxHeight: 'calc(var(--tk-sheet-room,100%) - env(safe-area-inset-top,0px))',
}

/** Spreads the backdrop over the window, and puts the sheet at the bottom of what a keyboard leaves. */
export function dock(sheet: HTMLElement, backdrop: HTMLElement): void {
  const { defaultView, documentElement } = sheet.ownerDocument
  const { visualViewport, innerHeight } = defaultView!
  const { offsetTop, height } = visualViewport ?? { offsetTop: 0, height: innerHeight }

  // Out of the top layer, a transformed ancestor stands in for the window.
  backdrop.style.margin = '0'
  const frame = backdrop.getBoundingClientRect()
  const { left, top } = sheet.popover ? { left: 0, top: 0 } : frame
  if (!sheet.popover) backdrop.style.margin = '-100vmax'

  const lengths = {
    left: -left,
    bottom: top + frame.height - offsetTop - height,
    width: sheet.popover ? frame.width : documentElement.clientWidth,
    room: height,
  }
  for (const [name, length] of Object.entries(lengths))
    sheet.style.setProperty(`--tk-sheet-${name}`, `${length}px`)
}

/**
 * A sheet grows upward, so a warning that appears during a drag would move the canvas under the
 * finger. This keeps its height from a press to the release.
 */
export function holdHeightWhilePressed(sheet: HTMLElement): Stop[] {
  const view = sheet.ownerDocument.defaultView!
  const hold = () => (sheet.style.height = view.getComputedStyle(sheet).height)
  const release = () => (sheet.style.height = '')
  return [
    listen(sheet, 'pointerdown', hold, true),
    // A select's list and a context menu swallow the release, but not the next move.
    listen(view, 'pointermove', ({ buttons }: PointerEvent) => buttons || release(), true),
    ...['pointerup', 'pointercancel'].map((type) => listen(view, type, release, true)),
    release,
  ]
}
