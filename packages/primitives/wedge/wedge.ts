import { computed, h, shallowRef } from 'vue'
import { EDIT_EMITS, type EditEmits } from '../gesture/edit'
import { keyStep } from '../gesture/keys'
import { useValueModel } from '../model/value'
import { flag } from '../part/attributes'
import { definePart } from '../part/define'
import { clamp } from '../slider/range'
import { themeSlots, useOwnTheme, type ClassValue, type Styling } from '../theme/theme'
import { RADIUS, wedgeShape } from './geometry'
import { nextPlace, type Place } from './navigate'

/** One choice of a `WedgePicker`. */
export interface Wedge {
  /** What the model becomes. It has to be unique across the rings. */
  value: string | number
  /** Shown in the wedge. By default, the value. */
  label?: string
  /** What a screen reader says. By default, the label. */
  name?: string
  /** Any CSS color for the wedge. */
  color?: string
  /** Any CSS color for the label. */
  labelColor?: string
  /** Takes this wedge out of use. */
  disabled?: boolean
}

/** The classes of `WedgePicker`. */
export interface WedgeThemeSlots {
  /** The wedge picker. An `outline` goes round the selected wedge. */
  wedge: Record<'root' | 'item' | 'label' | 'outline', ClassValue>
}

/** The props of `WedgePicker`. */
export interface WedgePickerProps {
  /** The value of the selected wedge. */
  modelValue?: string | number | null
  /** The rings, outermost first. In each, the first wedge is centered at the top and the rest follow clockwise. */
  rings: Wedge[][]
  /** The accessible name of the whole. */
  label: string
  /**
   * The radius of the hole, as a share of the whole.
   * @default 0.4
   */
  hole?: number
  /** Stops all interaction. */
  disabled?: boolean
  /** Which built-in classes it gets. By default, those of the root or app around it. */
  styling?: Styling
  /** Classes for its slots. */
  ui?: Partial<WedgeThemeSlots['wedge']>
}

/** The events of `WedgePicker`. */
export interface WedgePickerEmits extends EditEmits<WedgePickerProps['modelValue']> {
  /** The user chose another wedge. */
  'update:modelValue': [value: string | number]
}

/** Room for the outline. */
const EXTENT = RADIUS + 3

/** Concentric rings of labelled wedges that work as one radio group. */
export const WedgePicker = /* @__PURE__ */ definePart<WedgePickerProps, WedgePickerEmits>({
  name: 'WedgePicker',
  props: {
    modelValue: [String, Number],
    rings: { type: Array, required: true },
    label: { type: String, required: true },
    hole: Number,
    disabled: Boolean,
    styling: String,
    ui: Object,
  },
  emits: ['update:modelValue', ...EDIT_EMITS],
  setup(props, { emit }) {
    const classes = themeSlots(useOwnTheme(props), 'wedge', props)
    const model = useValueModel(() => props.modelValue, emit as never)
    const element = shallowRef<SVGElement>()
    const hovered = shallowRef<Wedge['value']>()

    const wedges = computed(() =>
      props.rings.flatMap((all, ring) =>
        all.map((wedge, index) => ({
          ...wedge,
          ...wedgeShape(
            index,
            all.length,
            ring,
            props.rings.length,
            clamp(props.hole ?? 0.4, 0, 0.95),
          ),
          place: [ring, index] as Place,
          isOpen: !props.disabled && !wedge.disabled,
        })),
      ),
    )
    type Placed = (typeof wedges.value)[number]
    const at = ([ring, index]: Place) =>
      wedges.value.find(({ place }) => place[0] === ring && place[1] === index)

    function choose(wedge?: Placed) {
      if (!wedge?.isOpen) return
      model.set(wedge.value)
      model.commit()
      const radios = element.value!.querySelectorAll<SVGElement>('[role=radio]')
      radios[wedges.value.indexOf(wedge)].focus({ preventScroll: true })
    }

    function onKeydown(event: KeyboardEvent, wedge: Placed) {
      const key = event.key.length > 1 && keyStep(event)
      if (!key && event.key !== ' ') return
      event.preventDefault()
      const to = key
        ? nextPlace(
            props.rings.map(({ length }) => length),
            wedge.place,
            key,
            (place) => !!at(place)?.isOpen,
          )
        : wedge.place
      choose(to && at(to))
    }

    /** A wedge and its label act as one. */
    const shared = (wedge: Placed) => ({
      'data-selected': flag(wedge.value === model.shown()),
      'data-hovered': flag(wedge.isOpen && wedge.value === hovered.value),
      'data-disabled': flag(!wedge.isOpen),
      onClick: () => choose(wedge),
      onPointerenter: () => (hovered.value = wedge.value),
      onPointerleave: () => (hovered.value = undefined),
    })

    return () => {
      const selected = wedges.value.find(({ value }) => value === model.shown())
      const tabStop = selected?.isOpen ? selected : wedges.value.find(({ isOpen }) => isOpen)
      // Colors go in the `color` attribute, which takes a color and nothing else.
      const renderWedge = (wedge: Placed) =>
        h('path', {
          ...shared(wedge),
          class: classes('item'),
          d: wedge.path,
          color: wedge.color,
          fill: wedge.color ? 'currentColor' : 'transparent',
          stroke: 'currentColor',
          role: 'radio',
          tabindex: wedge.isOpen ? (wedge === tabStop ? 0 : -1) : undefined,
          'aria-label': wedge.name ?? (wedge.label || `${wedge.value}`),
          'aria-checked': wedge === selected,
          'aria-disabled': !wedge.isOpen || undefined,
          'data-part': 'wedge',
          onKeydown: (event: KeyboardEvent) => onKeydown(event, wedge),
        })
      const renderLabel = (wedge: Placed) =>
        h(
          'text',
          {
            ...shared(wedge),
            class: classes('label'),
            x: wedge.x,
            y: wedge.y,
            color: wedge.labelColor,
            'data-part': 'label',
          },
          wedge.label ?? `${wedge.value}`,
        )

      return h(
        'svg',
        {
          ref: element,
          class: classes('root', 'scope'),
          viewBox: `${-EXTENT} ${-EXTENT} ${2 * EXTENT} ${2 * EXTENT}`,
          role: 'radiogroup',
          'aria-label': props.label,
          'data-part': 'wedge-picker',
          'data-disabled': flag(props.disabled),
        },
        [
          wedges.value.map(renderWedge),
          selected &&
            h('path', {
              class: classes('outline'),
              d: selected.path,
              fill: 'none',
              stroke: 'currentColor',
              'stroke-width': 2,
              'pointer-events': 'none',
              'data-part': 'outline',
            }),
          // Over all wedges, so that a label wider than its own is still seen and clicked whole.
          h(
            'g',
            {
              fill: 'currentColor',
              'font-size': 10,
              'text-anchor': 'middle',
              'dominant-baseline': 'central',
              'aria-hidden': true,
            },
            wedges.value.map(renderLabel),
          ),
        ],
      )
    }
  },
})
