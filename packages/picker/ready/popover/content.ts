import { h } from 'vue'
import { FRAME_PROPS, definePart, useBuildAhead, usePopoverFrame } from '../../../primitives'
import type { FrameProps, None } from '../../../primitives'
import { usePicker } from '../../root/context'
import { useClipboardShortcuts } from '../../root/shortcuts'
import { renderPanel } from '../panel/panel'
import { usePendingColor } from './pending'
import type { PopoverOptions, PopoverSlots } from './types'

export interface ContentProps extends FrameProps {
  options: PopoverOptions
}

/** Whether it confirms is settled when it opens. */
const Dialog = /* @__PURE__ */ definePart<ContentProps, None, PopoverSlots>({
  name: 'ColorPickerPopoverDialog',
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

/** What a popover or a field shows while it is open, and builds while its trigger is pressed. */
export const PopoverContent = /* @__PURE__ */ definePart<ContentProps, None, PopoverSlots>({
  name: 'ColorPickerPopoverContent',
  props: FRAME_PROPS,
  setup(props, { slots }) {
    const root = usePicker()
    const startsFrom = () => [
      root.state.snapshot.value,
      props.options.confirm,
      // The copy that waits for OK keeps these.
      root.hasAlpha(),
      root.props.gamut,
      root.props.precision,
    ]
    return useBuildAhead(props.trigger, { disabled: root.disabled, slots, startsFrom }, (key) =>
      h(Dialog, { ...props, key }, slots),
    )
  },
})
