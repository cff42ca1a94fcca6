import { provide, shallowRef, type VNode, type VNodeChild } from 'vue'
import {
  CONTROL_EMITS,
  FORM_PROPS,
  ROOT_PROPS,
  flag,
  themeLabels,
  themeSlots,
  usePropModel,
  useRootShell,
} from '../../primitives'
import type { Attributes, ModelSurroundings, PartContext } from '../../primitives'
import type { ColorFormat } from '../model/format/types'
import { MODEL_EMITS, useColorModel } from '../model/model'
import type { ColorValue, Format } from '../model/state/types'
import type { Picker } from './context'
import { formValueOf } from './form'
import { PICKER_KEY } from './key'
import { createPicker } from './picker'
import type { ColorPickerRootEmits, ColorPickerRootProps } from './types'

export type RootProps = ColorPickerRootProps<Format | ColorFormat>

// Functions, since a bundler cannot leave out a spread at the top of a module.
export const colorRootProps = () => ({
  ...ROOT_PROPS,
  ...FORM_PROPS,
  // Any type gets through, so that a wrong one fires `invalid`.
  modelValue: null,
  defaultValue: null,
  format: [String, Object],
  alpha: { type: Boolean, default: undefined },
  keep: Boolean,
  precision: Number,
  gamut: String,
  mode: String,
})

export const colorRootEmits = (): (keyof ColorPickerRootEmits)[] => [
  ...MODEL_EMITS,
  ...CONTROL_EMITS,
  'update:mode',
  'update:format',
  'error',
]

/** Makes a component the root of a color. `render` gives its element. */
export function useRoot(
  props: RootProps,
  { emit, expose }: Pick<PartContext<ColorPickerRootEmits, object>, 'emit' | 'expose'>,
  nameOf: Picker['nameOf'],
) {
  const format = usePropModel(props, 'format', emit)
  const root = useRootShell(props, emit, (surroundings: ModelSurroundings<ColorValue | null>) => {
    const color = useColorModel(props, {
      ...surroundings,
      emit,
      format: () => format.value ?? 'hexa',
    })
    return { color, commit: color.commit, form: formValueOf(color, props, surroundings.theme) }
  })
  const picker: Picker = createPicker(
    {
      ...root.shell,
      shared: {},
      props,
      chosenFormat: format,
      mode: usePropModel(props, 'mode', emit),
      displayFormat: shallowRef(),
      label: themeLabels(root.shell.theme),
      nameOf,
      reportFailedLoad(error) {
        picker.announce(picker.label('loadFailed', 'The color picker could not be loaded'))
        emit('error', error)
      },
    },
    root.model.color,
  )
  const classes = themeSlots(picker.theme, 'picker', {})

  provide(PICKER_KEY, picker)
  expose({
    get color() {
      return picker.color()
    },
    focus: picker.control.focus,
  })

  const render = (attributes: Attributes, content: VNodeChild, isAtRest?: boolean): VNode =>
    root.render(
      {
        class: classes('root', 'scope'),
        'data-part': 'root',
        'data-empty': flag(picker.isEmpty.value),
        ...attributes,
      },
      content,
      isAtRest,
    )

  return { picker, render }
}
