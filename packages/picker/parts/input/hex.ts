import { computed, effectScope, shallowRef, watch, type VNode } from 'vue'
import { serialize } from '../../../color'
import { clamp, definePart, useDraftField, useLiveInput, usePassed } from '../../../primitives'
import { ALPHA } from '../../channel/narrow'
import { disabledWhen, usePart, type Picker } from '../../root/context'
import { enterText } from '../../root/entry'
import { createPicker } from '../../root/picker'
import { MODEL_EMITS, useColorModel, type ModelEmits } from '../../model/model'
import { useChannelField } from './channel-field'
import {
  COLOR_INPUT_PROPS,
  isBlank,
  renderItem,
  useLabelledGroup,
  type ColorInputProps,
} from './layout'

/** The props of `ColorPickerInputHex`. */
export interface ColorPickerInputHexProps extends ColorInputProps {
  /** A color of its own to edit, opacity included. With it, the root's color is left alone. */
  modelValue?: string | null
}

/** The events of `ColorPickerInputHex`. They fire only with its own `v-model`, and carry `hexa`. */
export type ColorPickerInputHexEmits = ModelEmits<string>

interface HexSlots {
  /** Goes before the `#`. */
  before: Record<never, never>
}

/** A field that shows `RRGGBB` and reads any color, with an opacity field when the format has alpha. */
export const ColorPickerInputHex = /* @__PURE__ */ definePart<
  ColorPickerInputHexProps,
  ColorPickerInputHexEmits,
  HexSlots
>({
  name: 'ColorPickerInputHex',
  props: { ...COLOR_INPUT_PROPS, modelValue: null },
  emits: MODEL_EMITS,
  inheritAttrs: false,
  setup(props, { attrs, emit, slots }) {
    const [root, classes] = usePart('input', props)
    const passed = usePassed()

    function createFields(picker: Picker) {
      const gesture = disabledWhen(picker, () => props.disabled)
      const digits = computed(() => serialize(picker.state.tint.value, 'hex').slice(1))
      const apply = (text: string) => enterText(picker, text)
      const draft = useDraftField(gesture, {
        text: () => (isBlank(picker, props.placeholder) ? '' : digits.value),
        apply,
        step: (steps) =>
          apply(
            clamp(parseInt(digits.value, 16) + steps, 0, 0xffffff)
              .toString(16)
              .padStart(6, '0'),
          ),
      })
      const field = useLiveInput(draft)
      // Its field has no room for the placeholder, and is only left blank.
      const opacity = useChannelField(
        picker,
        gesture,
        classes,
        () => ALPHA,
        () => props.placeholder && '',
      )
      const renderLabelled = useLabelledGroup(classes, gesture, attrs)
      return () =>
        renderLabelled(picker.label('hex', 'Hex color'), (target) => [
          renderItem(classes, {
            channel: 'hex',
            field: { ...field(), placeholder: props.placeholder, ...target },
            short: '#',
            before: slots.before?.({}),
          }),
          picker.hasAlpha() && opacity.render(),
        ])
    }

    const createOwnFields = () => {
      const model = useColorModel(props, { format: () => 'hexa', emit: emit as never })
      return createFields(
        createPicker(
          { ...root, props: {}, shared: { revealsPicks: root.shared.revealsPicks } },
          model,
        ),
      )
    }

    // A `v-model` counts even while its value is undefined.
    const hasOwnModel = () => props.modelValue !== undefined || !!passed()['onUpdate:modelValue']
    const render = shallowRef<() => VNode>()
    watch(
      hasOwnModel,
      (isOwn, _, onCleanup) => {
        const scope = effectScope()
        render.value = scope.run(() => (isOwn ? createOwnFields() : createFields(root)))
        onCleanup(() => scope.stop())
      },
      { immediate: true },
    )
    return () => render.value!()
  },
})
