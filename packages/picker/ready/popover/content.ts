import { FRAME_PROPS, definePart, usePopoverFrame } from '../../../primitives'
import type { FrameProps, None } from '../../../primitives'
import { usePicker } from '../../root/context'
import { useClipboardShortcuts } from '../../root/shortcuts'
import { renderPanel } from '../panel/panel'
import { usePendingColor } from './pending'
import type { PopoverOptions, PopoverSlots } from './types'

export interface ContentProps extends FrameProps {
  options: PopoverOptions
}

/** What a popover or a field shows while it is open. Whether it confirms is settled when it opens. */
export const PopoverContent = /* @__PURE__ */ definePart<ContentProps, None, PopoverSlots>({
  name: 'ColorPickerPopoverContent',
  props: FRAME_PROPS,
  setup(props, { slots }) {
    const root = usePicker()
    const { trigger, options } = props
    const pending = options.confirm ? usePendingColor(root, props.preview) : undefined
    const picker = pending?.picker ?? root
    const renderFrame = usePopoverFrame(root, props, pending?.accept)
    // The popover takes copy and paste itself: a field's root does not listen for them, and any
    // other root would apply a paste at once, without waiting for OK.
    const onFocusinCapture = useClipboardShortcuts(picker, root.element)
    const close = () => (trigger.open.value = false)

    return () =>
      renderFrame(
        {
          'data-size': options.size,
          'aria-label': root.label('picker', 'Color picker'),
          onFocusinCapture,
        },
        slots.default?.({ color: picker.color(), close }) ?? renderPanel(options, slots),
      )
  },
})
