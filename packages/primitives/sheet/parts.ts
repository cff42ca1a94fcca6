import { h, type Ref, type VNode } from 'vue'
import { ignoreLabel } from '../form/label'
import { useDrag } from '../gesture/drag'
import { renderButton } from '../part/button'
import type { Classes } from '../theme/theme'

export type SheetSlot = 'sheet' | 'backdrop' | 'header' | 'handle' | 'close'

/** How many pixels the handle is pulled down to close the sheet. */
const SWIPE_DISTANCE = 64

/** Undoes the browser's look of a popover. The stylesheet paints the element inside. */
const BACKDROP_STYLE =
  'position:fixed;inset:0;z-index:40;display:grid;width:auto;height:auto;margin:0;padding:0;border:0;background:none;cursor:auto;touch-action:pinch-zoom'

/** A `::backdrop` would let presses through to the page, so this is an element. */
export const renderBackdrop = (
  ref: Ref<HTMLElement | undefined>,
  classes: Classes<SheetSlot>,
): VNode =>
  h(
    'div',
    { ref, style: BACKDROP_STYLE, 'aria-hidden': true, onClick: ignoreLabel },
    h('div', { class: classes('backdrop'), 'data-part': 'backdrop' }),
  )

const renderCross = () =>
  h(
    'svg',
    { viewBox: '0 0 16 16', width: 16, height: 16, 'aria-hidden': true },
    h('path', { d: 'M3 3l10 10M13 3L3 13', stroke: 'currentColor', 'stroke-width': 1.5 }),
  )

/** Returns what renders the top of a sheet: the handle that swipes it away, and the close button. */
export function useSheetHeader(
  sheet: Readonly<Ref<HTMLElement | undefined>>,
  classes: Classes<SheetSlot>,
  close: () => void,
): (closeLabel: string) => VNode {
  let pulled = 0

  function pull(distance: number) {
    pulled = Math.max(0, distance)
    if (sheet.value) sheet.value.style.translate = pulled ? `0 ${pulled}px` : ''
  }

  function letGo() {
    if (pulled >= SWIPE_DISTANCE) close()
    pull(0)
  }

  const { onPointerdown } = useDrag(
    { disabled: () => false, readonly: () => false, commit: letGo, cancel: () => pull(0) },
    (press) => (point) => pull(point.clientY - press.clientY),
  )

  return (closeLabel) =>
    h('div', { class: classes('header'), 'data-part': 'header' }, [
      h('div', {
        class: classes('handle'),
        style: 'touch-action:none',
        'data-part': 'handle',
        onPointerdown,
      }),
      renderButton(
        {},
        {
          class: classes('close', 'button'),
          'data-part': 'close',
          'aria-label': closeLabel,
          onClick: close,
        },
        renderCross(),
      ),
    ])
}
