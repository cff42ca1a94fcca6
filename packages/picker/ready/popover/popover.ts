import { cloneVNode, h, inject, useModel, type Ref } from 'vue'
import { definePart, usePopoverTrigger, useTriggerName, type Attributes } from '../../../primitives'
import { nameOrEmpty, useShownTint } from '../../parts/preview/current'
import { useOwnRoot } from '../own-root'
import type { SectionSlots } from '../panel/types'
import { PICKER, usePart } from '../../root/context'
import type { UiProps } from '../../root/theme-slots'
import type { ColorPickerRootEmits, ColorPickerRootProps, HexaComponent } from '../../root/types'
import { MODEL_EMITS, type ModelEmits } from '../../model/model'
import { PopoverContent } from './content'
import { useColorTrigger } from './trigger'
import { POPOVER_PROPS, type PopoverEmits, type PopoverOptions, type PopoverSlots } from './types'

/** The props of `ColorPickerPopover`. */
export type ColorPickerPopoverProps = ColorPickerRootProps & PopoverOptions

/** The events of `ColorPickerPopover`. */
export type ColorPickerPopoverEmits = ColorPickerRootEmits & PopoverEmits

interface LayerProps extends UiProps<'popover'> {
  open: Ref<boolean>
  options: PopoverOptions
}

/** The trigger and the content, inside whichever root holds the color. Attributes go to the trigger. */
const Layer = /* @__PURE__ */ definePart<LayerProps, Pick<PopoverEmits, 'preview'>, PopoverSlots>({
  name: 'ColorPickerPopover',
  props: { open: null, options: null, ui: null },
  emits: ['preview'],
  inheritAttrs: false,
  setup(props, { attrs, emit, slots }) {
    const [picker, classes] = usePart('popover', props)
    const { open, options } = props
    const trigger = usePopoverTrigger(open)
    const shown = useShownTint(picker)
    const name = useTriggerName(
      () => picker.label('trigger', 'Choose a color'),
      () => nameOrEmpty(picker, shown.value),
    )
    const renderTrigger = useColorTrigger(picker, classes, trigger, name, shown)
    const preview = (value: unknown) => emit('preview', value)
    const onPointerdown = (event: PointerEvent) => (trigger.press.value = event)

    return () => {
      const custom = slots.trigger?.({ color: picker.color(), open: open.value })
      return [
        cloneVNode(
          renderTrigger({ 'data-size': options.size, onPointerdown }, custom),
          attrs,
          true,
        ),
        (open.value || trigger.press.value) &&
          h(PopoverContent, { trigger, options, classes, preview }, slots),
      ]
    }
  },
})

/**
 * A trigger that opens a picker. It takes everything that `ColorPicker` does. Inside a root, and
 * without a `v-model` of its own, it edits that root's color, and its attributes go to the trigger.
 */
export const ColorPickerPopover = /* @__PURE__ */ definePart<
  PopoverOptions,
  ModelEmits & PopoverEmits,
  PopoverSlots & SectionSlots
>({
  name: 'ColorPickerPopover',
  props: POPOVER_PROPS,
  emits: [...MODEL_EMITS, 'update:open', 'preview'],
  inheritAttrs: false,
  setup(props, context) {
    const { attrs, emit, slots } = context
    const hasModel = 'modelValue' in attrs || 'model-value' in attrs
    const renderRoot = hasModel || !inject(PICKER, null) ? useOwnRoot(props, context) : undefined
    const layerProps = {
      open: useModel(props, 'open') as Ref<boolean>,
      options: props,
      onPreview: (value: unknown) => emit('preview', value),
    }
    const renderLayer = (target: Attributes) => h(Layer, { ...target, ...layerProps }, slots)
    return () => renderRoot?.aroundTarget(renderLayer) ?? renderLayer(attrs)
  },
}) as unknown as ColorPickerPopoverComponent

/** The type of the component `ColorPickerPopover`. */
export type ColorPickerPopoverComponent = HexaComponent<
  PopoverOptions,
  PopoverEmits,
  PopoverSlots & SectionSlots
>
