import { computed, h, shallowRef } from 'vue'
import { bisect, convert, fit, gamutNamed, holds, oklch, toStoredText } from '../../../color'
import type { Gamut, Tint } from '../../../color'
import { definePart, hasFocus, isLocked, renderButton, type None } from '../../../primitives'
import { hasNarrowFormat } from '../../channel/gamut'
import { focusFirstControl, usePart } from '../../root/context'
import type { UiProps } from '../../root/theme-slots'
import { asEmitted, tintOfValue } from '../../model/emitted'
import { fillOf } from '../swatch/fill'
import { GAMUT_NAMES, outOfGamut } from './message'

/** The props of `ColorPickerGamutWarning`. */
export interface ColorPickerGamutWarningProps extends UiProps<'gamutWarning'> {
  /**
   * The gamut to check. A narrower output format is checked in its place.
   * @default 'srgb'
   */
  gamut?: Gamut
}

interface WarningSlots {
  /** Replaces the message and the button. `apply` sets the `mapped` color. */
  default: { gamut: Gamut; mapped: string; apply(): void }
}

/** Shows while the color does not fit the output format or sRGB, and offers the mapped color. */
export const ColorPickerGamutWarning = /* @__PURE__ */ definePart<
  ColorPickerGamutWarningProps,
  None,
  WarningSlots
>({
  name: 'ColorPickerGamutWarning',
  props: { gamut: String, ui: Object },
  setup(props, { slots }) {
    const [picker, classes] = usePart('gamutWarning', props)
    const gamut = computed((): Gamut => {
      if (!props.gamut || hasNarrowFormat(picker)) return 'srgb'
      return props.gamut === 'rec2020' && picker.notation.value === 'display-p3'
        ? 'display-p3'
        : props.gamut
    })
    /** Rounding can take a color out of the gamut, and a narrow format hides that it was out. */
    const fits = (tint: Tint) =>
      holds(gamutNamed(gamut.value), hasNarrowFormat(picker) ? tint : asEmitted(picker, tint))

    const mapped = computed(() => {
      const tint = picker.state.tint.value
      const judged = hasNarrowFormat(picker) ? tint : tintOfValue(picker)
      if (picker.isEmpty.value || holds(gamutNamed(gamut.value), judged)) return undefined
      const nearest = fit(tint, gamutNamed(gamut.value))
      if (fits(nearest)) return nearest
      const [lightness, chroma, hue] = convert(nearest, oklch)
      const withChroma = (less: number): Tint => ({
        ...tint,
        space: oklch,
        coords: [lightness, less, hue],
      })
      return withChroma(bisect(0, chroma, (less) => fits(withChroma(less))))
    })

    const element = shallowRef<HTMLElement>()

    function apply() {
      // The warning is about to go, and with it the focused button.
      if (hasFocus(element.value)) focusFirstControl(picker)
      if (mapped.value) picker.apply(mapped.value)
    }

    const renderDefault = () => [
      h(
        'span',
        { class: classes('message'), 'data-part': 'message' },
        picker.label('outOfGamut', outOfGamut)(GAMUT_NAMES[gamut.value]),
      ),
      renderButton(
        {},
        {
          class: classes('action', 'button'),
          'data-part': 'action',
          disabled: isLocked(picker),
          onClick: apply,
        },
        [
          h('span', { class: classes('swatch'), style: fillOf(mapped.value!) }),
          picker.label('useMapped', 'Use nearest'),
        ],
      ),
    ]

    return () =>
      mapped.value &&
      h(
        'div',
        {
          ref: element,
          class: classes('root'),
          'data-part': 'gamut-warning',
          'data-gamut': gamut.value,
        },
        [
          slots.default?.({ gamut: gamut.value, mapped: toStoredText(mapped.value), apply }) ??
            renderDefault(),
        ],
      )
  },
})
