import { h, provide, shallowRef, useModel, type VNode, type VNodeChild } from 'vue'
import {
  CONTROL_EMITS,
  FORM_PROPS,
  ROOT_PROPS,
  flag,
  provideTheme,
  themeLabels,
  themeSlots,
  useAnnouncer,
  useFormControl,
  useOuterEdit,
  useRootState,
  warnOfMissingCss,
} from '../../primitives'
import type { Attributes, FormControl, PartContext } from '../../primitives'
import type { ColorFormat } from '../model/format/types'
import { MODEL_EMITS, useColorModel } from '../model/model'
import type { Format } from '../model/state/types'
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
  const element = shallowRef<HTMLElement>()
  const [announce, renderAnnouncer] = useAnnouncer()
  const theme = provideTheme(props)
  const classes = themeSlots(theme, 'picker', {})
  const format = useModel(props, 'format')
  const rootState = useRootState(props, element)
  const model = useColorModel(props, {
    emit,
    format: () => format.value ?? 'hexa',
    onEdit: (type, value) => control.onEdit(type, value),
    isControlled: () => props.controlled,
    outer: useOuterEdit(),
  })
  const control: FormControl = useFormControl(props, {
    ...formValueOf(model, props),
    element,
    gesture: { ...rootState, ...model },
    emit,
  })
  const picker: Picker = createPicker(
    {
      ...rootState,
      control,
      shared: {},
      props,
      element,
      chosenFormat: format,
      mode: useModel(props, 'mode'),
      displayFormat: shallowRef(),
      theme,
      nameOf,
      label: themeLabels(theme),
      announce,
      reportFailedLoad(error) {
        announce(picker.label('loadFailed', 'The color picker could not be loaded'))
        emit('error', error)
      },
    },
    model,
  )

  provide(PICKER_KEY, picker)
  expose({
    get color() {
      return picker.color()
    },
    focus: control.focus,
  })
  if (process.env.NODE_ENV !== 'production') warnOfMissingCss(theme, element)

  const render = (attributes: Attributes, content: VNodeChild): VNode =>
    h(
      'div',
      {
        ref: element,
        class: classes('root', 'scope'),
        dir: props.dir,
        'data-part': 'root',
        'data-empty': flag(model.isEmpty.value),
        'data-disabled': flag(picker.disabled()),
        'data-readonly': flag(props.readonly),
        ...control.listeners,
        ...attributes,
      },
      [content, control.renderInput(), renderAnnouncer()],
    )

  return { picker, render }
}
