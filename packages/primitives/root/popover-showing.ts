import { computed, shallowRef } from 'vue'
import { showBeside } from '../popover/beside'
import type { Show } from '../popover/content'
import { detectKeyboard } from '../popover/keyboard'
import type { Placement } from '../popover/place'
import { keepOverflowMarked, markOverflow, revealField } from '../popover/scroll'
import { judgeRoom } from '../sheet/choice'
import { showAsSheet } from '../sheet/show'

export interface ShowingOptions {
  placement?: Placement
  sheet?: boolean
}

/**
 * Chooses how a ready-made popover shows: beside its trigger, or as a sheet. Once it has become a
 * sheet for lack of room, it stays one until it closes.
 */
export function useShowing(options: ShowingOptions) {
  const backdrop = shallowRef<HTMLElement>()
  const isCramped = shallowRef(false)
  const isSheet = computed(() => options.sheet ?? isCramped.value)
  const placement = computed(() => options.placement ?? 'bottom-start')

  const beside =
    (side: Placement): Show =>
    (layer) => {
      const { content, anchor } = layer
      const isKeyboardUp = detectKeyboard(content.ownerDocument.defaultView!, [content, anchor])
      const judge = judgeRoom(content, () => (isCramped.value = true))
      function onPlaced(fits: boolean) {
        if (!fits || content.matches('[data-more-above],[data-more-below]')) markOverflow(content)
        if (isKeyboardUp()) revealField(content)
        judge(fits)
      }
      return [
        ...showBeside(layer, side, { isKeyboardUp, onPlaced }),
        ...keepOverflowMarked(content),
      ]
    }

  const asSheet: Show = (layer) => {
    const { content } = layer
    function onPlaced() {
      markOverflow(content)
      revealField(content)
    }
    return [...showAsSheet(layer, backdrop.value!, onPlaced), ...keepOverflowMarked(content)]
  }

  const show = computed(() => (isSheet.value ? asSheet : beside(placement.value)))
  return { show, isSheet, backdrop }
}
