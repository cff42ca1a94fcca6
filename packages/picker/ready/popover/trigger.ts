import { h, watch, type VNode, type VNodeChild } from 'vue'
import { flag, renderButton } from '../../../primitives'
import type { Attributes, PopoverTrigger } from '../../../primitives'
import { useShownTint, type Shown } from '../../parts/preview/current'
import type { PartClasses, Picker } from '../../root/context'
import { fillOf } from '../../parts/swatch/fill'

/** Returns what renders the button that shows the color and opens the popover, or else `custom` as that button. */
export function useSwatchTrigger(
  picker: Picker,
  classes: PartClasses<'popover'>,
  trigger: PopoverTrigger,
  name?: (shown: Shown) => Attributes,
) {
  const shown = useShownTint(picker)
  watch(picker.disabled, (isDisabled) => isDisabled && (trigger.open.value = false))

  return (more: Attributes, custom?: VNodeChild): VNode => {
    const attributes = {
      ...trigger.attributes(),
      'data-part': 'trigger',
      disabled: picker.disabled(),
    }
    if (custom) return renderButton({ asChild: true }, { ...attributes, ...more }, custom)
    const tint = shown.value
    return renderButton(
      {},
      { ...attributes, ...name?.(tint), class: classes('trigger'), ...more },
      h('span', { class: classes('swatch'), style: fillOf(tint), 'data-empty': flag(!tint) }),
    )
  }
}
