import { computed, h, inject, shallowRef, watch } from 'vue'
import { toTint, type Gamut, type MixOptions } from '../../../color'
import {
  definePart,
  flag,
  isLocked,
  useOwnTheme,
  renderButton,
  roveFocus,
  themeLabels,
  themeSlots,
  usePageState,
} from '../../../primitives'
import type { Part, Styling } from '../../../primitives'
import { colorName } from '../../root/color-name'
import { PICKER } from '../../root/context'
import type { Labels } from '../../root/labels'
import type { UiProps } from '../../root/theme-slots'
import { warnOfInvalid } from '../../model/format/read-model'
import type { InvalidValue } from '../../model/state/types'
import { fillOf } from '../swatch/fill'
import { GAMUT_NAMES, outOfGamut } from '../warning/message'
import { computeScale, type ScaleColor, type ScaleSource } from './colors'
import { infoReader } from './info'
import { useScaleSource } from './source'

/** The props of `ColorScale`. */
export interface ColorScaleProps extends Pick<MixOptions, 'hue'>, UiProps<'scale'> {
  /** An array, an object of names and colors, or a named list such as `Gray 50: #f9fafb, Gray 900: #111827`. */
  colors: ScaleSource
  /**
   * How many colors to mix in between each pair.
   * @default 0
   */
  steps?: number
  /**
   * The space to mix in.
   * @default 'oklch'
   */
  space?: MixOptions['space']
  /** Channels to show under each color, such as `L: oklch.l, C: oklch.c`. */
  info?: string | string[]
  /** Shows each color's ΔEOK from the one before. */
  deltas?: boolean
  /** Shows the colors alone, as one strip. */
  compact?: boolean
  /**
   * Colors outside this gamut are marked.
   * @default 'srgb'
   */
  gamut?: Gamut
  /** Which built-in classes it gets. By default, those of the root or app around it. */
  styling?: Styling
  /** Replacements for its strings. */
  labels?: Partial<Labels>
}

/** The events of `ColorScale`. */
export interface ColorScaleEmits {
  /** The user chose a color. Inside a root, it has been applied. */
  select: [value: string, index: number]
  /** The computed colors changed. Not on mount. */
  colorsChange: [colors: ScaleColor[]]
  /** One of the given colors could not be read, and is left out. */
  invalid: [invalid: InvalidValue]
}

interface ScaleExposed {
  /** The given colors and those mixed in between. */
  computedColors: ScaleColor[]
}

/** A row of colors with steps mixed in between. It works alone; inside a root, choosing a color applies it. */
export const ColorScale = /* @__PURE__ */ definePart<ColorScaleProps, ColorScaleEmits>({
  name: 'ColorScale',
  props: {
    colors: { type: [Array, Object, String], required: true },
    steps: Number,
    space: String,
    hue: String,
    info: [String, Array],
    deltas: Boolean,
    compact: Boolean,
    gamut: String,
    styling: String,
    labels: Object,
    ui: Object,
  },
  emits: ['select', 'colorsChange', 'invalid'],
  setup(props, { emit, expose }) {
    const picker = inject(PICKER, null)
    const element = shallowRef<HTMLElement>()
    const page = usePageState(element)
    const theme = useOwnTheme(props)
    const classes = themeSlots(theme, 'scale', props)
    const label = themeLabels<Labels>(theme)
    const tabStop = shallowRef(0)

    const { given, whenRead } = useScaleSource(() => props.colors)
    const computedColors = computed(() =>
      computeScale(given.value, props.steps ?? 0, props.gamut ?? 'srgb', props),
    )
    const hasNames = computed(() => given.value.colors.some(({ name }) => name))
    expose({ computedColors })

    // By content: an array written in a template is a new one on every render.
    watch(
      () => JSON.stringify(computedColors.value),
      () => emit('colorsChange', computedColors.value),
    )
    watch(
      () => given.value.problems.map(({ reason }) => reason).join(),
      () => {
        for (const problem of given.value.problems) {
          warnOfInvalid(problem)
          emit('invalid', problem)
        }
      },
      { immediate: true },
    )

    function renderItem(
      { name, color, inGamut, delta }: ScaleColor,
      index: number,
      readInfo: ReturnType<typeof infoReader>,
    ) {
      const tint = toTint(color)
      const warning =
        !inGamut && label('outOfGamut', outOfGamut)(GAMUT_NAMES[props.gamut ?? 'srgb'])
      const lines = readInfo(tint)
      const difference = props.deltas && index > 0 && `Δ ${delta.toFixed(3)}`
      const spoken = name || colorName(label, tint)
      // The space keeps the lines apart as words, so they match the accessible name.
      const text = (slot: 'name' | 'info' | 'delta', content: string) => [
        h('span', { class: classes(slot), 'data-part': slot }, content),
        ' ',
      ]
      return renderButton(
        {},
        {
          class: classes('item'),
          title: [name, color, warning].filter(Boolean).join(', '),
          tabindex: index === Math.min(tabStop.value, computedColors.value.length - 1) ? 0 : -1,
          'aria-label': [spoken, ...lines, difference, color, warning].filter(Boolean).join(', '),
          'data-part': 'step',
          'data-out-of-gamut': flag(!inGamut),
          disabled: !!picker && isLocked(picker),
          onFocus: () => (tabStop.value = index),
          onClick() {
            picker?.apply(tint)
            emit('select', color, index)
          },
        },
        [
          h('span', { class: classes('color'), style: fillOf(tint), 'data-part': 'color' }, [
            warning && h('span', { class: classes('mark'), 'data-part': 'mark' }, '!'),
          ]),
          !props.compact && [
            hasNames.value && text('name', name),
            lines.map((line) => text('info', line)),
            difference && text('delta', difference),
          ],
        ],
      )
    }

    return () => {
      const readInfo = infoReader(props.info)
      return h(
        'div',
        {
          ref: element,
          class: classes('root', picker ? undefined : 'scope'),
          role: 'toolbar',
          'aria-label': label('scale', 'Color scale'),
          'data-part': 'scale',
          'data-compact': flag(props.compact),
          onKeydown: (event: KeyboardEvent) =>
            roveFocus(event, element.value!.children, page.rtl()),
        },
        whenRead(() => computedColors.value.map((color, i) => renderItem(color, i, readInfo))),
      )
    }
  },
}) as unknown as new () => InstanceType<Part<ColorScaleProps, ColorScaleEmits>> & ScaleExposed
