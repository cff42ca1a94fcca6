import { tabStopsIn } from '../focus/first'
import { listen } from '../page/listen'

const isLastStop = (content: Element, target: EventTarget | null) =>
  target ===
  tabStopsIn(content)
    .filter((part) => part.getClientRects().length)
    .pop()

/**
 * A grid ends a cell's edit on Tab or Enter. Inside the content those keys are the content's own,
 * but for the Tab that leaves it. Returns what stops keeping them in.
 */
export const keepKeys = (content: Element): (() => void) =>
  listen(content, 'keydown', (event: KeyboardEvent) => {
    const { key, shiftKey, ctrlKey, metaKey, target } = event
    const isOwn = key === 'Tab' ? shiftKey || !isLastStop(content, target) : key === 'Enter'
    if (isOwn && !ctrlKey && !metaKey) event.stopPropagation()
  })
