import { computed } from 'vue'
import { definePart, useNumberField } from '../../../primitives'
import { PERCENT } from '../../channel/channel'
import { ALPHA } from '../../channel/narrow'
import { inksOf, tintOfInks } from '../../model/format/inks'
import { disabledWhen, usePart } from '../../root/context'
import { alphaOfPick } from '../../root/entry'
import { refuseNumber } from '../../root/refusal'
import { useChannelField } from './channel-field'
import { COLOR_INPUT_PROPS, isBlank, renderGroup, renderItem, type ColorInputProps } from './layout'

/** The props of `ColorPickerInputCMYK`. */
export type ColorPickerInputCMYKProps = ColorInputProps

const INKS = [
  ['cyan', 'Cyan', 'C'],
  ['magenta', 'Magenta', 'M'],
  ['yellow', 'Yellow', 'Y'],
  ['black', 'Black', 'K'],
] as const

/**
 * Fields for cyan, magenta, yellow and black (0–100), by the plain formula with no profile. What was
 * typed stays until another part changes the color.
 */
export const ColorPickerInputCMYK = /* @__PURE__ */ definePart<ColorPickerInputCMYKProps>({
  name: 'ColorPickerInputCMYK',
  props: COLOR_INPUT_PROPS,
  setup(props) {
    const [picker, classes] = usePart('input', props)
    const gesture = disabledWhen(picker, () => props.disabled)
    const inks = computed(() => inksOf(picker.state.snapshot.value))

    const fields = INKS.map(([name, title, short], index) => {
      const { field, label } = useNumberField(gesture, {
        range: () => PERCENT,
        value: () => inks.value[index],
        set(value) {
          const next = inks.value.map((ink, i) => (i === index ? value : ink))
          picker.set(tintOfInks(next, alphaOfPick(picker)), { inks: next })
        },
        rtl: picker.rtl,
        isBlank: () => isBlank(picker, props.placeholder),
        refuse: () => refuseNumber(picker),
      })
      return () =>
        renderItem(classes, {
          channel: `cmyk.${short.toLowerCase()}`,
          field: {
            ...field(),
            placeholder: props.placeholder,
            'aria-label': picker.label(name, title),
          },
          short: picker.label(`${name}Short`, short),
          label: label(),
        })
    })
    const opacity = useChannelField(
      picker,
      gesture,
      classes,
      () => ALPHA,
      () => props.placeholder,
    )

    return () =>
      renderGroup(classes, gesture, [
        ...fields.map((render) => render()),
        picker.hasAlpha() && opacity.render(),
      ])
  },
})
