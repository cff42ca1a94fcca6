import { shallowRef, watch, type VNode } from 'vue'
import { focusFirst, hasFocus } from '../focus/first'
import { ignoreLabel } from '../form/label'
import { rendersAny, teleportedBy } from '../fragile/vnode-tree'
import type { Attributes } from '../slider/slider'
import { closeOnLeave } from './dismiss'
import { keepKeys } from './keys'
import { keepPlaced, place, type Placement } from './place'
import { keepPresses } from './presses'
import { keepOnTop } from './top-layer'
import type { PopoverTrigger } from './trigger'

const IN_PLACE = { preventScroll: true }

const STYLE = {
  position: 'fixed',
  right: 'auto',
  bottom: 'auto',
  margin: 0,
  boxSizing: 'border-box',
  // For when it is not in the top layer: over the page, and under the lists of UI libraries.
  zIndex: 40,
}

/** The half of a popover that is there while it is open. Returns what gives its attributes. */
export function usePopoverContent(
  trigger: PopoverTrigger,
  placement: () => Placement,
): () => Attributes {
  const element = shallowRef<HTMLElement>()
  let rendered: VNode
  const renders = (path: EventTarget[]) => rendersAny(rendered, path)
  const teleported = () => teleportedBy(rendered)

  function returnFocus(content: HTMLElement) {
    if (hasFocus(content)) trigger.opener()?.focus(IN_PLACE)
  }

  watch(
    [element, trigger.anchor, placement],
    ([content, anchor], [before], onCleanup) => {
      if (!content || !anchor) return
      let isActive = true
      function close() {
        if (!isActive) return
        // Blur comes first, so a half-typed field still applies its text.
        returnFocus(content!)
        trigger.open.value = false
      }
      const stops = [
        () => (isActive = false),
        keepOnTop(content, teleported, () => place(anchor, content, placement())),
        keepPlaced(anchor, content, placement()),
        ...closeOnLeave({ content, anchor, close, renders, teleported }),
        ...keepPresses(content),
        keepKeys(content),
      ]
      onCleanup(() => stops.forEach((stop) => stop()))
      if (content !== before && !focusFirst(content, IN_PLACE)) content.focus(IN_PLACE)
    },
    { flush: 'post' },
  )

  const remember = (node: VNode) => void (rendered = node)

  return () => ({
    ref: element,
    id: trigger.id,
    role: 'dialog',
    tabindex: -1,
    style: STYLE,
    onClick: ignoreLabel,
    onVnodeBeforeMount: remember,
    onVnodeBeforeUpdate: remember,
    // Also when the parent closes it.
    onVnodeBeforeUnmount: ({ el }: VNode) => returnFocus(el as HTMLElement),
  })
}
