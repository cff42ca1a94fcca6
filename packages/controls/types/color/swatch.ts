import { h, shallowRef, watch, type VNodeChild } from 'vue'
import type { Tint } from '../../../color'
import { colorName, fillOf, popoverCode } from '../../../picker'
import { createLoader, useLateContent, usePopoverTrigger } from '../../../primitives'
import type { ControlContext } from '../../plugin/context'
import { reportFailedLoad } from './load-failed'
import type { ColorSettings } from './shape'

const pickerCode = /* @__PURE__ */ createLoader(async () => {
  const [code] = await Promise.all([import('./picker'), popoverCode.load()])
  return code
})

/** The button of a color's row. Its picker is made when it is first pointed at, focused or opened. */
export function useSwatch(
  widget: ControlContext<unknown, ColorSettings>,
  tint: () => Tint,
  set: (tint: Tint) => void,
): () => VNodeChild[] {
  const open = shallowRef(false)
  const trigger = usePopoverTrigger(open)
  const isWanted = shallowRef(false)

  function prefetch() {
    isWanted.value = true
    pickerCode.prefetch()
  }

  const isWaiting = useLateContent(trigger, pickerCode, () => reportFailedLoad(widget))
  watch(widget.disabled, () => (open.value = false))

  return () => {
    const color = tint()
    const code = (isWanted.value || open.value) && pickerCode.code()
    return [
      h('button', {
        ...trigger.attributes(),
        type: 'button',
        class: widget.classes('control', 'swatch'),
        style: fillOf(color),
        disabled: widget.disabled(),
        'data-part': 'trigger',
        'aria-label': `${widget.control.label}: ${colorName(widget.label, color)}`,
        'aria-busy': isWaiting() || undefined,
        onPointerenter: prefetch,
        onFocusin: prefetch,
      }),
      code && h(code.RowPicker, { trigger, tint: color, onPick: set }),
    ]
  }
}
