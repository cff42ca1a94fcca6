import { h, mergeProps, onUnmounted, type VNode, type VNodeChild } from 'vue'
import { isLocked } from '../gesture/gesture'
import { renderButton } from '../part/button'
import { usePopoverContent } from '../popover/content'
import type { Placement } from '../popover/place'
import type { PopoverTrigger } from '../popover/trigger'
import type { Attributes } from '../slider/slider'
import { themeLabels, type Classes } from '../theme/theme'
import type { RootShell } from './shell'

/** The props of a popover's content, whatever it edits. */
export interface FrameProps {
  trigger: PopoverTrigger
  /** The props of the popover or field. */
  options: { placement?: Placement; confirm?: boolean }
  classes: Classes<'content' | 'actions' | 'cancel' | 'confirm'>
  /** A function, since Vue drops an event that comes after the unmount, as the last preview does. */
  preview(value: unknown): void
}

export const FRAME_PROPS = { trigger: null, options: null, classes: null, preview: null }

/** Returns what renders the dialog around a popover's parts. With `accept`, it has Cancel and OK. */
export function usePopoverFrame(
  root: RootShell,
  { trigger, options, classes }: FrameProps,
  accept?: () => void,
): (attributes: Attributes, content: VNodeChild) => VNode {
  const dialog = usePopoverContent(trigger, () => options.placement ?? 'bottom-start')
  const label = themeLabels<Record<'cancel' | 'confirm', string>>(root.theme)
  onUnmounted(root.control.keepFocus())

  const close = () => (trigger.open.value = false)

  function confirm() {
    accept!()
    close()
  }

  const renderAction = (
    slot: 'cancel' | 'confirm',
    text: string,
    onClick: () => void,
    disabled?: boolean,
  ) =>
    renderButton(
      {},
      { class: classes(slot, 'button'), 'data-part': slot, disabled, onClick },
      label(slot, text),
    )

  const renderActions = () =>
    h('div', { class: classes('actions'), 'data-part': 'actions' }, [
      renderAction('cancel', 'Cancel', close),
      renderAction('confirm', 'OK', confirm, isLocked(root)),
    ])

  return (attributes, content) =>
    h(
      'div',
      mergeProps(dialog(), { class: classes('content'), 'data-part': 'popover' }, attributes),
      [content, accept && renderActions()],
    )
}
