import { h, shallowRef, watch, type VNodeChild } from 'vue'
import type { Tint } from '../../../color'
import { colorName, fillOf, popoverCode } from '../../../picker'
import { usePopoverTrigger } from '../../../primitives'
import type { ControlContext } from '../../plugin/context'
import { reportFailedLoad } from './load-failed'
import type * as Picker from './picker'
import type { ColorSettings } from './shape'

/** Once it has come, for all rows. */
let code: typeof Picker | undefined

/** The button of a color's row. Its picker is made when it is first pointed at, focused or opened. */
export function useSwatch(
  widget: ControlContext<unknown, ColorSettings>,
  tint: () => Tint,
  set: (tint: Tint) => void,
): () => VNodeChild[] {
  const open = shallowRef(false)
  const trigger = usePopoverTrigger(open)
  const picker = shallowRef<typeof Picker.RowPicker>()

  async function load() {
    code ??= (await Promise.all([import('./picker'), popoverCode.load()]))[0]
    picker.value = code.RowPicker
  }
  // A failure here is told of only if it recurs when the popover is wanted.
  const prefetch = () => load().catch(() => {})

  function giveUp() {
    open.value = false
    reportFailedLoad(widget)
  }
  watch(open, (isOpen) => isOpen && load().catch(giveUp))
  watch(widget.disabled, () => (open.value = false))

  return () => {
    const color = tint()
    return [
      h('button', {
        ...trigger.attributes(),
        type: 'button',
        class: widget.classes('control', 'swatch'),
        style: fillOf(color),
        disabled: widget.disabled(),
        'data-part': 'trigger',
        'aria-label': `${widget.control.label}: ${colorName(widget.label, color)}`,
        onPointerenter: prefetch,
        onFocusin: prefetch,
      }),
      picker.value && h(picker.value, { trigger, tint: color, onPick: set }),
    ]
  }
}
