import { computed, h } from 'vue'
import {
  contrastRatio,
  fixContrast,
  requiredRatio,
  toColor,
  toCss,
  toTint,
  type Coords,
  type Tint,
} from '../../../color'
import { definePart, flag, isLocked, renderButton } from '../../../primitives'
import { usePart } from '../../root/context'
import type { UiProps } from '../../root/theme-slots'
import { asEmitted, tintOfValue } from '../../model/emitted'
import { fillOf } from '../swatch/fill'
import { CONTRAST_PROPS, useBackground, type ContrastProps } from './background'

/** The props of `ColorPickerContrast`. `level` is what the button fixes to. */
export interface ColorPickerContrastProps extends ContrastProps, UiProps<'contrast'> {}

/** That of black on white. */
const MAX_RATIO = 21

const describeLevel = (level: string, isMet: boolean) => `${level} ${isMet ? 'met' : 'not met'}`

/** Shows the WCAG 2 contrast of the color on a background, and fixes it with one click. */
export const ColorPickerContrast = /* @__PURE__ */ definePart<ColorPickerContrastProps>({
  name: 'ColorPickerContrast',
  props: CONTRAST_PROPS,
  setup(props) {
    const [picker, classes] = usePart('contrast', props)
    const background = useBackground(props)
    const emitted = computed(() => tintOfValue(picker))
    /** What a fix starts from. It is written by the format, also in place of a token. */
    const color = () => toColor(asEmitted(picker, picker.state.tint.value))
    // Rounded down, so that 4.499 never shows as a passing 4.50.
    const ratio = computed(
      () =>
        background.value &&
        Math.floor(contrastRatio(toColor(emitted.value), toColor(background.value)) * 100) / 100,
    )

    /** Black or white, whichever meets the ratio. */
    const extremeThatPasses = () =>
      [0, 1]
        .map((level) => ({
          ...color(),
          space: 'srgb' as const,
          coords: [level, level, level] as Coords,
        }))
        .find((each) => contrastRatio(each, toColor(background.value!)) >= requiredRatio(props))

    const canFix = () => ratio.value! < requiredRatio(props) && !!extremeThatPasses()

    /** Rounding may take the fixed color back under the ratio, so this aims higher until it does not. */
    function fix() {
      if (!canFix()) return
      const [behind, required] = [toColor(background.value!), requiredRatio(props)]
      const passes = (tint: Tint) =>
        contrastRatio(toColor(asEmitted(picker, tint)), behind) >= required
      for (let margin = 0; required + margin <= MAX_RATIO; margin = margin * 2 || 0.01) {
        const fixed = fixContrast(color(), behind, required + margin)
        if (fixed && passes(toTint(fixed))) return picker.apply(toTint(fixed))
      }
      picker.apply(toTint(extremeThatPasses()!))
    }

    function renderLevel(level: 'AA' | 'AAA') {
      const isMet = ratio.value! >= requiredRatio({ level, size: props.size })
      const label = picker.label('contrastLevel', describeLevel)(level, isMet)
      return h(
        'span',
        {
          class: classes('level'),
          role: 'img',
          'aria-label': label,
          'data-part': 'level',
          'data-met': flag(isMet),
        },
        `${level} ${isMet ? '✓' : '✕'}`,
      )
    }

    // The sample is a picture of text: it is meant to fail at times.
    const renderSample = () =>
      h(
        'svg',
        {
          class: classes('sample'),
          style: fillOf(background.value!),
          viewBox: '0 0 28 28',
          width: 28,
          height: 28,
          'aria-hidden': true,
          'data-part': 'sample',
        },
        h(
          'text',
          {
            x: 14,
            y: 19,
            'font-size': 14,
            'text-anchor': 'middle',
            fill: toCss(emitted.value),
          },
          picker.label('contrastSample', 'Aa'),
        ),
      )

    return () =>
      ratio.value &&
      h(
        'div',
        {
          class: classes('root'),
          role: 'group',
          'aria-label': picker.label('contrast', 'Contrast'),
          'data-part': 'contrast',
        },
        [
          renderSample(),
          h('span', { class: classes('ratio'), 'data-part': 'ratio' }, ratio.value.toFixed(2)),
          renderLevel('AA'),
          renderLevel('AAA'),
          // Only ARIA says when it has nothing to do: `disabled` would drop focus right after a click.
          renderButton(
            {},
            {
              class: classes('fix', 'button'),
              'data-part': 'fix',
              'aria-disabled': !canFix(),
              disabled: isLocked(picker),
              onClick: fix,
            },
            picker.label('fixContrast', 'Fix'),
          ),
        ],
      )
  },
})
