import { cloneVNode, h, useModel, type Ref } from 'vue'
import {
  FRAME_PROPS,
  definePart,
  showsEmpty,
  splitAttributes,
  themeSlots,
  useBuildAhead,
  usePopoverFrame,
  usePopoverTrigger,
  useSwatchTrigger,
  useTriggerName,
} from '../../primitives'
import type { FrameProps, None, Placement } from '../../primitives'
import { fillName, paintOf } from './parts/face'
import { FillPanel } from './parts/panel'
import { useFillRoot, usePendingFill, type FillRoot } from './root'
import { FILL_EMITS, FILL_PROPS } from './types'
import type { FillComponent, FillPickerEmits, FillPickerProps, FillSlots } from './types'

interface PopoverProps {
  /** Whether it is open. Without it the popover keeps its own state. */
  open?: boolean
  /**
   * Where it prefers to open. It flips and shifts to stay in view.
   * @default 'bottom-start'
   */
  placement?: Placement
  /** Makes edits in the popover wait for its OK button. Cancel, Escape and a press outside drop them. */
  confirm?: boolean
  /**
   * Whether it opens as a sheet at the bottom of the screen. By default it does on a small screen,
   * where it does not fit beside its trigger.
   */
  sheet?: boolean
}

interface PopoverEmits {
  /** The popover opened or closed. */
  'update:open': [open: boolean]
  /** With `confirm`: the value that OK would give. When that is dropped, the model's value once more. */
  preview: [value: string | null]
}

interface PopoverSlots extends FillSlots {
  /** Replaces the trigger. Its first element gets the trigger's behavior. */
  trigger: { open: boolean }
}

/** The props of `FillPickerPopover`. */
export type FillPickerPopoverProps = FillPickerProps & PopoverProps

/** The events of `FillPickerPopover`. */
export type FillPickerPopoverEmits = FillPickerEmits & PopoverEmits

type ContentProps = FrameProps & { root: FillRoot }

const Dialog = /* @__PURE__ */ definePart<ContentProps, None, FillSlots>({
  name: 'FillPickerPopoverDialog',
  props: { ...FRAME_PROPS, root: null },
  setup(props, { slots }) {
    const pending = props.options.confirm ? usePendingFill(props.root, props.preview) : undefined
    const { root } = pending ?? props
    const renderFrame = usePopoverFrame(root.shell, props, pending?.accept)
    return () =>
      renderFrame(
        {
          class: root.classes('root'),
          'aria-label': root.label('fill', 'Fill'),
          onFocusinCapture: root.onFocusinCapture,
        },
        h(FillPanel, { root }, slots),
      )
  },
})

const Content = /* @__PURE__ */ definePart<ContentProps, None, FillSlots>({
  name: 'FillPickerPopoverContent',
  props: { ...FRAME_PROPS, root: null },
  setup(props, { slots }) {
    const { shell, state } = props.root
    const startsFrom = () => [state.value, props.options.confirm]
    return useBuildAhead(props.trigger, { disabled: shell.disabled, slots, startsFrom }, (key) =>
      h(Dialog, { ...props, key }, slots),
    )
  },
})

/** A trigger that shows a fill and opens a `FillPicker`. `id` and `aria-*` go to the trigger. */
export const FillPickerPopover = /* @__PURE__ */ definePart<
  FillPickerPopoverProps,
  FillPickerPopoverEmits,
  PopoverSlots
>({
  name: 'FillPickerPopover',
  props: {
    ...FILL_PROPS,
    open: Boolean,
    placement: String,
    confirm: Boolean,
    sheet: { type: Boolean, default: undefined },
  },
  emits: [...FILL_EMITS, 'update:open', 'preview'],
  inheritAttrs: false,
  setup(props, context) {
    const { attrs, emit, slots } = context
    const { root, render } = useFillRoot(props, context)
    const { state, label } = root
    const classes = themeSlots(root.shell.theme, 'popover', {})
    const open = useModel(props, 'open') as Ref<boolean>
    const trigger = usePopoverTrigger(open)
    const name = useTriggerName(
      () => label('fillTrigger', 'Choose a fill'),
      () => (showsEmpty(state.value) ? label('empty', 'No color') : fillName(root, state.value)),
    )
    const paint = () => (showsEmpty(state.value) ? null : paintOf(state.value, root.literalOf))
    const renderTrigger = useSwatchTrigger(trigger, root.shell.disabled, classes, paint, name)
    const preview = (value: unknown) => emit('preview', value as string | null)
    const onPointerdown = (event: PointerEvent) => (trigger.press.value = event)

    return () => {
      const [outer, target] = splitAttributes(attrs)
      const anchor = render({ class: root.classes('anchor', 'scope') }, [
        cloneVNode(
          renderTrigger({ onPointerdown }, slots.trigger?.({ open: open.value })),
          target,
          true,
        ),
        (open.value || trigger.press.value) &&
          h(Content, { root, trigger, classes, options: props, preview }, slots),
      ])
      return cloneVNode(anchor, outer)
    }
  },
}) as unknown as FillPickerPopoverComponent

/** The type of the component `FillPickerPopover`. */
export type FillPickerPopoverComponent = FillComponent<PopoverProps, PopoverEmits, PopoverSlots>
