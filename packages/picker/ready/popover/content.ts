import { h, onUnmounted, type VNode } from 'vue'
import { definePart, isLocked, renderButton, usePopoverContent } from '../../../primitives'
import type { None, PopoverTrigger } from '../../../primitives'
import { renderPanel } from '../panel/panel'
import { usePicker, type PartClasses } from '../../root/context'
import { useClipboardShortcuts } from '../../root/shortcuts'
import { usePendingColor } from './pending'
import type { PopoverOptions, PopoverSlots } from './types'

export interface ContentProps {
  trigger: PopoverTrigger
  /** The props of the popover or field. */
  options: PopoverOptions
  classes: PartClasses<'popover'>
  /** Not an event, as its last call comes after the unmount. */
  preview(value: unknown): void
}

/** What a popover or a field shows while it is open. Whether it confirms is settled when it opens. */
export const PopoverContent = /* @__PURE__ */ definePart<ContentProps, None, PopoverSlots>({
  name: 'ColorPickerPopoverContent',
  props: { trigger: null, options: null, classes: null, preview: null },
  setup(props, { slots }) {
    const root = usePicker()
    const { trigger, options, classes } = props
    const attributes = usePopoverContent(trigger, () => options.placement ?? 'bottom-start')
    const close = () => (trigger.open.value = false)
    const pending = options.confirm ? usePendingColor(root, props.preview) : undefined
    const picker = pending?.picker ?? root
    // A field's root has none, and another's would paste past the confirmation.
    const onFocusinCapture = useClipboardShortcuts(picker, root.element)
    onUnmounted(root.control.keepFocus())

    const renderAction = (
      slot: 'cancel' | 'confirm',
      label: string,
      onClick: () => void,
      disabled?: boolean,
    ) =>
      renderButton(
        {},
        { class: classes(slot, 'button'), 'data-part': slot, disabled, onClick },
        label,
      )

    const renderActions = (accept: () => void): VNode =>
      h('div', { class: classes('actions'), 'data-part': 'actions' }, [
        renderAction('cancel', root.label('cancel', 'Cancel'), close),
        renderAction(
          'confirm',
          root.label('confirm', 'OK'),
          () => (accept(), close()),
          isLocked(root),
        ),
      ])

    return () =>
      h(
        'div',
        {
          ...attributes(),
          class: classes('content'),
          'data-part': 'popover',
          'data-size': options.size,
          'aria-label': root.label('picker', 'Color picker'),
          onFocusinCapture,
        },
        [
          slots.default?.({ color: picker.color(), close }) ?? renderPanel(options, slots),
          pending && renderActions(pending.accept),
        ],
      )
  },
})
