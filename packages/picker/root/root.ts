import { h, provide, shallowRef, useModel, watch } from 'vue'
import { fit, gamutNamed, isOpaqueNotation } from '../../color'
import { VISUALLY_HIDDEN, definePart, flag, isLocked, provideTheme } from '../../primitives'
import {
  themeLabels,
  themeSlots,
  ROOT_PROPS,
  useRootState,
  warnOfMissingCss,
} from '../../primitives'
import { createColorRefs } from '../state/color-refs'
import { MODEL_EMITS, useColorModel } from '../state/model'
import { colorName } from './color-name'
import { PICKER, type Picker } from './context'
import { useFormField, valueText } from './form'
import { useClipboardShortcuts } from './shortcuts'
import type { ColorPickerRootEmits, ColorPickerRootProps, RootComponent, RootSlots } from './types'

/** Holds one color and provides it to the parts inside. */
export const ColorPickerRoot = /* @__PURE__ */ definePart<
  ColorPickerRootProps,
  ColorPickerRootEmits,
  RootSlots
>({
  name: 'ColorPickerRoot',
  props: {
    ...ROOT_PROPS,
    // Any type gets through, so that a wrong one fires `invalid`.
    modelValue: null,
    defaultValue: null,
    format: String,
    precision: Number,
    gamut: String,
    mode: String,
    name: String,
    required: Boolean,
  },
  emits: [...MODEL_EMITS, 'update:mode', 'update:format'],
  setup(props, { emit, slots, expose }) {
    const element = shallowRef<HTMLElement>()
    const announcement = shallowRef('')
    const theme = provideTheme(props)
    const classes = themeSlots(theme, 'picker', {})
    const format = useModel(props, 'format')
    const model = useColorModel(props, () => format.value ?? 'hexa', emit)
    const color = createColorRefs(model.state, model.write, model.refuse)

    const picker: Picker = {
      ...model,
      ...useRootState(props, element),
      color,
      props,
      element,
      format,
      mode: useModel(props, 'mode'),
      displayFormat: shallowRef(),
      theme,
      label: themeLabels(theme),
      hasAlpha: () => !isOpaqueNotation(format.value ?? ''),
      nameOf: (tint) => colorName(picker.label, tint),
      announce: (message) => (announcement.value = message),
      enter: (tint) => model.set(tint && props.gamut ? fit(tint, gamutNamed(props.gamut)) : tint),
      apply(tint) {
        if (isLocked(picker)) return
        picker.enter(tint)
        model.commit()
        picker.announce(
          tint ? `${picker.nameOf(tint)}, ${valueText(picker)}` : picker.label('empty', 'No color'),
        )
      },
    }

    watch(() => isLocked(picker), model.abandon, { flush: 'sync' })
    provide(PICKER, picker)
    expose({ color })
    if (process.env.NODE_ENV !== 'production') warnOfMissingCss(theme, element)

    const renderFormField = useFormField(picker, props)
    const shortcuts = useClipboardShortcuts(picker)

    return () =>
      h(
        'div',
        {
          ref: element,
          class: classes('root', 'scope'),
          role: 'group',
          dir: props.dir,
          'aria-label': picker.label('picker', 'Color picker'),
          'data-part': 'root',
          'data-empty': flag(model.isEmpty.value),
          'data-disabled': flag(picker.disabled()),
          'data-readonly': flag(props.readonly),
          ...shortcuts,
        },
        [
          slots.default?.({ color }),
          renderFormField(),
          h('span', { 'aria-live': 'polite', style: VISUALLY_HIDDEN }, announcement.value),
        ],
      )
  },
}) as unknown as RootComponent
