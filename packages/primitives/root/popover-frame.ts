import { h, mergeProps, onUnmounted, watchEffect, type VNodeChild } from 'vue'
import { isLocked } from '../gesture/gesture'
import { renderButton } from '../part/button'
import { usePopoverContent } from '../popover/content'
import type { PopoverTrigger } from '../popover/trigger'
import { unseenAttributes } from '../popover/unseen'
import { DOCKED_STYLE } from '../sheet/dock'
import { renderBackdrop, useSheetHeader, type SheetSlot } from '../sheet/parts'
import type { Attributes } from '../slider/slider'
import { themeLabels, type Classes } from '../theme/theme'
import { useShowing, type ShowingOptions } from './popover-showing'
import type { RootShell } from './shell'

/** The props of a popover's content, whatever it edits. */
export interface FrameProps {
  trigger: PopoverTrigger
  /** The props of the popover or field. */
  options: ShowingOptions & { confirm?: boolean }
  classes: Classes<'content' | 'actions' | 'cancel' | 'confirm' | SheetSlot>
  /** A function, since Vue drops an event that comes after the unmount, as the last preview does. */
  preview(value: unknown): void
}

export const FRAME_PROPS = { trigger: null, options: null, classes: null, preview: null }

/**
 * Returns what renders the dialog around a popover's parts, beside its trigger or as a sheet. With
 * `accept`, it has Cancel and OK.
 */
export function usePopoverFrame(
  root: RootShell,
  { trigger, options, classes }: FrameProps,
  accept?: () => void,
): (attributes: Attributes, content: VNodeChild) => VNodeChild {
  const { show, isSheet, backdrop } = useShowing(options)
  const dialog = usePopoverContent(trigger, show)
  const renderHeader = useSheetHeader(dialog.element, classes, dialog.close)
  const label = themeLabels<Record<'cancel' | 'confirm' | 'close', string>>(root.theme)
  const { open } = trigger
  let releaseFocus: (() => void) | undefined
  watchEffect(() => open.value && (releaseFocus ??= root.control.keepFocus()))
  onUnmounted(() => releaseFocus?.())

  const close = () => (open.value = false)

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

  const sheetAttributes = () => ({
    class: classes('sheet'),
    style: DOCKED_STYLE,
    'aria-modal': true,
    'data-sheet': '',
  })

  // Each child keeps its place, so a popover turns into a sheet with its focus and its drafts.
  return (attributes, content) => [
    open.value && isSheet.value && renderBackdrop(backdrop, classes),
    h(
      'div',
      mergeProps(
        open.value ? dialog.attributes() : unseenAttributes(),
        { class: classes('content'), 'data-part': 'popover' },
        isSheet.value ? sheetAttributes() : {},
        attributes,
      ),
      [isSheet.value && renderHeader(label('close', 'Close')), content, accept && renderActions()],
    ),
  ]
}
