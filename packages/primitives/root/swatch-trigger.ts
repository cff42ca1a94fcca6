import { h, onUpdated, type CSSProperties, type VNode, type VNodeChild } from 'vue'
import { useFallbackName } from '../form/target'
import { flag } from '../part/attributes'
import { renderButton } from '../part/button'
import type { PopoverTrigger } from '../popover/trigger'
import type { Attributes } from '../slider/slider'
import type { Classes } from '../theme/theme'

/**
 * Returns what renders the button that shows a root's value and opens its popover, or else `custom`
 * as that button. `paint` gives nothing for an empty value.
 */
export function useSwatchTrigger(
  trigger: PopoverTrigger,
  disabled: () => boolean,
  classes: Classes<'trigger' | 'swatch'>,
  paint: () => CSSProperties | null,
  name?: () => Attributes,
) {
  let wasDisabled = disabled()
  onUpdated(() => {
    if (disabled() && !wasDisabled) trigger.open.value = false
    wasDisabled = disabled()
  })

  return (more: Attributes, custom?: VNodeChild): VNode => {
    const attributes = { ...trigger.attributes(), 'data-part': 'trigger', disabled: disabled() }
    if (custom) return renderButton({ asChild: true }, { ...attributes, ...more }, custom)
    const style = paint()
    return renderButton(
      {},
      { ...attributes, ...name?.(), class: classes('trigger'), ...more },
      h('span', { class: classes('swatch'), style, 'data-empty': flag(!style) }),
    )
  }
}

/** Returns what names a lone trigger by its purpose and its value. */
export function useTriggerName(purpose: () => string, value: () => string): () => Attributes {
  const named = useFallbackName()
  return () => {
    const name = named(`${purpose()}: ${value()}`)
    // Under the page's own label, the value is still spoken.
    return { ...name, 'aria-description': name['aria-label'] ? undefined : value() }
  }
}
