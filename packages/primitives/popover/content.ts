import { shallowRef, watch, type Ref, type VNode } from 'vue'
import { hasFocus, tabStopsIn } from '../focus/first'
import { ignoreLabel } from '../form/label'
import { rendersAny, teleportedBy } from '../fragile/vnode-tree'
import type { Attributes } from '../slider/slider'
import type { Layer, Stop } from './dismiss'
import { keepKeys } from './keys'
import { keepPresses } from './presses'
import type { PopoverTrigger } from './trigger'

const IN_PLACE = { preventScroll: true }

export const CONTENT_STYLE = {
  position: 'fixed',
  right: 'auto',
  bottom: 'auto',
  margin: 0,
  boxSizing: 'border-box',
  // For when it is not in the top layer: over the page, and under the lists of UI libraries.
  zIndex: 40,
}

/** Puts rendered content on the screen, and watches for the user leaving it. */
export type Show = (layer: Layer) => Stop[]

/** Focuses the first part that takes it, past a sheet's close button, or else the content itself. */
function focusInside(content: HTMLElement) {
  for (const part of [...tabStopsIn(content), content]) {
    if (part.matches('[data-sheet] > [data-part=header] *')) continue
    part.focus(IN_PLACE)
    if (hasFocus(part)) return
  }
}

/** The half of a popover that is there while it is open. A new `show` shows it anew. */
export function usePopoverContent(trigger: PopoverTrigger, show: Readonly<Ref<Show>>) {
  const element = shallowRef<HTMLElement>()
  let rendered: VNode
  const renders = (path: EventTarget[]) => rendersAny(rendered, path)
  const teleported = () => teleportedBy(rendered)

  function returnFocus(content: HTMLElement) {
    const { activeElement, body } = content.ownerDocument
    // The key that puts a phone's keyboard away leaves the focus nowhere.
    const isLost = content.ariaModal && activeElement === body
    if (isLost || hasFocus(content)) trigger.opener()?.focus(IN_PLACE)
  }

  function close() {
    // Blur comes first, so a half-typed field still applies its text.
    if (element.value) returnFocus(element.value)
    trigger.open.value = false
  }

  watch(
    [element, trigger.anchor, show],
    ([content, anchor], [before], onCleanup) => {
      if (!content || !anchor) return
      let isActive = true
      const stops = [
        () => (isActive = false),
        ...show.value({ content, anchor, renders, teleported, close: () => isActive && close() }),
        ...keepPresses(content),
        keepKeys(content),
      ]
      onCleanup(() => stops.forEach((stop) => stop()))
      if (content !== before) focusInside(content)
    },
    { flush: 'post' },
  )

  const remember = (node: VNode) => void (rendered = node)

  const attributes = (): Attributes => ({
    ref: element,
    id: trigger.id,
    role: 'dialog',
    tabindex: -1,
    style: CONTENT_STYLE,
    onClick: ignoreLabel,
    onVnodeBeforeMount: remember,
    onVnodeBeforeUpdate: remember,
    // Also when the parent closes it.
    onVnodeBeforeUnmount: ({ el }: VNode) => returnFocus(el as HTMLElement),
  })

  return { attributes, element, close }
}
