import { computed, type Ref } from 'vue'
import type { Attributes } from '../slider/slider'
import { showBeside } from './beside'
import { usePopoverContent, type Show } from './content'
import type { Placement } from './place'
import { usePopoverTrigger } from './trigger'

export type { Placement }

/** Attributes to bind. Render the content only while the popover is open. */
export interface Popover {
  trigger(): Attributes & { onClick(): void }
  content(): Attributes
}

/**
 * A non-modal dialog beside its trigger. It lives in the top layer, so no parent clips it, yet stays
 * in place in the DOM, so it works inside a modal dialog and inherits from its parents.
 */
export function usePopover(open: Ref<boolean>, placement: () => Placement): Popover {
  const trigger = usePopoverTrigger(open)
  const preferred = computed(placement)
  const show = computed((): Show => {
    const side = preferred.value
    return (layer) => showBeside(layer, side)
  })
  return { trigger: trigger.attributes, content: usePopoverContent(trigger, show).attributes }
}
