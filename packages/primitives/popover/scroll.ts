import { listen } from '../page/listen'
import type { Stop } from './dismiss'
import { focusedField } from './keyboard'

/** The room kept around a field in view, which clears the sign that there is more. */
const MARGIN = 28
/** Below this height, rows that stay in sight would leave a field no room. */
const TIGHT_HEIGHT = 160

/** Says in attributes where the content has more to scroll to, for the stylesheet to show. */
export function markOverflow(content: HTMLElement): void {
  const { scrollTop, scrollHeight, clientHeight } = content
  const hidden = scrollHeight - clientHeight
  content.toggleAttribute('data-more-above', scrollTop > 1)
  content.toggleAttribute('data-more-below', hidden - scrollTop > 1)
  content.toggleAttribute('data-tight', hidden > 1 && clientHeight < TIGHT_HEIGHT)
}

/** Keeps those attributes true as the content scrolls, and as its parts grow and shrink. */
export function keepOverflowMarked(content: HTMLElement): Stop[] {
  const Observer = content.ownerDocument.defaultView!.ResizeObserver
  if (!Observer) return []
  const mark = () => markOverflow(content)
  const observer = new Observer(mark)
  for (const part of content.children) observer.observe(part)
  return [listen(content, 'scroll', mark), () => observer.disconnect()]
}

/** Scrolls the focused text field into view, clear of the rows that stay at the top and bottom. */
export function revealField(content: HTMLElement): void {
  const field = focusedField(content)?.getBoundingClientRect()
  if (!field) return
  const box = content.getBoundingClientRect()
  const rowOf = (part: string) =>
    content.querySelector(`:scope:not([data-tight]) > [data-part=${part}]`)?.getBoundingClientRect()
  const top = rowOf('header')?.bottom ?? box.top
  const bottom = rowOf('actions')?.top ?? box.bottom
  const margin = Math.min(MARGIN, (bottom - top - field.height) / 2)
  content.scrollTop +=
    Math.max(0, field.bottom + margin - bottom) - Math.max(0, top + margin - field.top)
}
