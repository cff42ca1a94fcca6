import { computePosition, flip, offset, shift, size } from '@floating-ui/dom'

type Side = 'top' | 'right' | 'bottom' | 'left'

/** The side of the trigger that a popover prefers, and which of their edges line up. */
export type Placement = Side | `${Side}-start` | `${Side}-end`

const GAP = 6
const EDGE = { padding: 8 }

/** Puts the content beside its anchor, and gives whether all of it fits there. */
export async function place(
  anchor: Element,
  content: HTMLElement,
  placement: Placement,
  mayCoverAnchor?: boolean,
): Promise<boolean> {
  const { style } = content
  let fits = true
  // The height limit of the last round would hide that the content does not fit.
  const scrollTop = style.maxHeight ? content.scrollTop : 0
  style.maxHeight = ''
  const limitHeight = size({
    ...EDGE,
    apply({ availableWidth, availableHeight, rects: { floating } }) {
      // A limit that is not needed would only have it laid out again.
      if (floating.height >= availableHeight) style.maxHeight = `${availableHeight}px`
      // A limit has this run once more, on the content that it has cut short.
      fits &&= Math.max(floating.height - availableHeight, floating.width - availableWidth) < 1
    },
  })
  // As a rule it does not shift over its trigger, where the click that should close it would pick a
  // color. Where it fits neither above nor below it goes beside, and failing that it scrolls.
  const fit = flip({ ...EDGE, crossAxis: 'alignment', fallbackAxisSideDirection: 'end' })
  const result = await computePosition(anchor, content, {
    placement,
    strategy: 'fixed',
    middleware: [offset(GAP), fit, shift({ ...EDGE, crossAxis: mayCoverAnchor }), limitHeight],
  })
  Object.assign(style, { left: `${result.x}px`, top: `${result.y}px` })
  content.dataset.side = result.placement.split('-')[0]
  if (scrollTop) content.scrollTop = scrollTop
  return fits
}
