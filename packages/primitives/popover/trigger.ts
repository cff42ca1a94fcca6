import { shallowRef, useId, type ComponentPublicInstance, type Ref } from 'vue'
import type { Attributes } from '../slider/slider'

/** The half of a popover that is there while it is closed. It listens to nothing on the page. */
export interface PopoverTrigger {
  /** The content's id. */
  id: string
  open: Ref<boolean>
  /** The press whose click may open it. The content is built ahead while this is set, and clears it. */
  press: Ref<PointerEvent | undefined>
  /** What the content lines up with. Presses in it are not outside. */
  anchor(): HTMLElement | undefined
  /** What gets the focus back. */
  opener(): HTMLElement | undefined
  attributes(): Attributes & { onClick(): void }
}

export function usePopoverTrigger(open: Ref<boolean>): PopoverTrigger {
  const id = useId()
  const target = shallowRef<HTMLElement | ComponentPublicInstance>()
  const element = () => (target.value as ComponentPublicInstance | undefined)?.$el ?? target.value
  return {
    id,
    open,
    press: shallowRef(),
    anchor: element,
    opener: element,
    attributes: () => ({
      ref: target,
      'aria-haspopup': 'dialog',
      'aria-expanded': open.value,
      'aria-controls': open.value ? id : undefined,
      'data-state': open.value ? 'open' : 'closed',
      onClick: () => (open.value = !open.value),
    }),
  }
}
