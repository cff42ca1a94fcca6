import { screenHeight } from '../popover/keyboard'

/** A narrow window, or a phone on its side. */
const SMALL_SCREEN = '(max-width:640px),(pointer:coarse) and (max-height:500px)'

/**
 * Returns what hears whether a popover fits, each time that it is placed, and calls `onCramped` when
 * it had better be a sheet. Scrolling the page does not bring that about, and nor does a drag.
 */
export function judgeRoom(content: HTMLElement, onCramped: () => void): (fits: boolean) => void {
  const view = content.ownerDocument.defaultView!
  let judged: string | undefined

  return (fits) => {
    if (!view.matchMedia?.(SMALL_SCREEN).matches) return
    const sizes = [view.innerWidth, screenHeight(view), content.scrollHeight].join()
    const before = judged
    judged = sizes
    if (fits || sizes === before || content.querySelector('[data-dragging]')) return
    // Later calls come from a ResizeObserver, which reports an error if its own run resizes things.
    if (before) view.requestAnimationFrame(onCramped)
    else onCramped()
  }
}
