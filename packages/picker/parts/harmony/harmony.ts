import { computed, onMounted, onUnmounted } from 'vue'
import {
  harmony,
  hsl,
  lastInside,
  oklch,
  toStoredText,
  toTint,
  type HarmonyRule,
  type Tint,
} from '../../../color'
import { definePart } from '../../../primitives'
import { gamutOf } from '../../channel/gamut'
import { usePart } from '../../root/context'
import type { UiProps } from '../../root/theme-slots'
import { useSwatchList } from '../swatch/list'
import { markersOf } from '../wheel/markers'

/** The props of `ColorPickerHarmony`. */
export interface ColorPickerHarmonyProps extends UiProps<'harmony'> {
  /**
   * How the hues are chosen.
   * @default 'complementary'
   */
  rule?: HarmonyRule
  /**
   * Whose hue turns. With `hsl`, the markers are evenly spaced on the default wheel.
   * @default 'oklch'
   */
  space?: 'oklch' | 'hsl'
}

/** The events of `ColorPickerHarmony`. */
export interface ColorPickerHarmonyEmits {
  /** A color has been applied and committed. */
  select: [value: string]
}

/** Swatches for the color and those that go with it. Any wheel in the same root marks them. */
export const ColorPickerHarmony = /* @__PURE__ */ definePart<
  ColorPickerHarmonyProps,
  ColorPickerHarmonyEmits
>({
  name: 'ColorPickerHarmony',
  props: { rule: String, space: String, ui: Object },
  emits: ['select'],
  setup(props, { emit }) {
    const [picker, classes] = usePart('harmony', props)

    function withinGamut(tint: Tint): Tint {
      const [lightness, , hue] = tint.coords
      return tint.space === oklch
        ? { ...tint, coords: lastInside(gamutOf(picker), oklch, [lightness, 0, hue], tint.coords) }
        : tint
    }

    const others = computed(() => {
      const space = props.space === 'hsl' ? 'hsl' : 'oklch'
      const base = {
        space,
        coords: picker.state.coordsIn(space === 'hsl' ? hsl : oklch),
        alpha: picker.state.tint.value.alpha,
      } as const
      return harmony(base, props.rule ?? 'complementary', space)
        .slice(1)
        .map(toTint)
        .map(withinGamut)
    })
    const colors = computed(() =>
      [picker.state.tint.value, ...others.value].map((tint) => ({ color: toStoredText(tint) })),
    )
    const list = useSwatchList(picker, {
      colors: () => colors.value,
      select: (color) => emit('select', color),
    })

    // After mount, since a wheel that comes first has been rendered on the server without them.
    const readMarkers = () => others.value
    onMounted(() => markersOf(picker).add(readMarkers))
    onUnmounted(() => markersOf(picker).delete(readMarkers))

    return () =>
      list.render({
        class: classes('root'),
        'data-part': 'harmony',
        'aria-label': picker.label('harmony', 'Harmony'),
      })
  },
})
