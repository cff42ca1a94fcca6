import { computed, shallowRef, type ComputedRef, type Ref, type WritableComputedRef } from 'vue'
import { round } from '../../color'
import { insertStop, moveStop, removeStop, reverseStops, stopsFor } from './edit'
import { formatGradient, writeGradient } from './format'
import { colorAt, offsetsOf } from './offsets'
import { readGradient } from './parse'
import { pinned } from './positions'
import { stopsBefore, type Identified, type Step } from './steps'
import { MAX_STOPS, MIN_STOPS, type Gradient, type GradientStop, type GradientType } from './types'
import { cssColor } from './words'

/** A stop while it is being edited. */
export interface EditableStop extends GradientStop {
  /** Stays the same when the stop passes another. */
  id: number
  /** Where it is shown, in percent. */
  offset: number
}

/** A gradient and the ways to edit it. A method that is given bad data throws, and changes nothing. */
export interface GradientEditor {
  /** The gradient as CSS. */
  css: WritableComputedRef<string>
  /** The gradient as data. */
  gradient: ComputedRef<Gradient>
  /** The stops, in the order of the CSS. */
  stops: ComputedRef<EditableStop[]>
  /** The selected stop. There always is one. */
  selected: ComputedRef<EditableStop>
  /** Selects a stop. */
  select(id: number): void
  /** Changes anything but the stops. */
  update(changes: Partial<Omit<Gradient, 'stops'>>): void
  /** Adds and selects a stop with the color that is there already; by default, in the widest gap beside the selected one. */
  addStop(position?: number): void
  /** Moves a stop, past others if need be. */
  moveStop(id: number, position: number): void
  /** Sets a stop's color. */
  setStopColor(id: number, color: string): void
  /** Removes a stop, unless fewer than two would be left. */
  removeStop(id: number): void
  /** Puts the colors in the other order. */
  reverse(): void
}

export const DEFAULT_GRADIENT = 'linear-gradient(90deg, #B63DDA 0%, #FF6900 100%)'

export interface EditorState {
  gradient: Omit<Gradient, 'stops'> & { stops: Identified[] }
  selectedId: number
  /** The last switch to or from conic, the last new stop, and the last run of moves of one stop. */
  steps?: { converted?: Step; added?: Step; moved?: Step }
}

/** Reads CSS. When it has as many stops as before, they keep their ids, and so the selection stays. */
export function stateOf(css: string, before?: EditorState): EditorState {
  const gradient = readGradient(css)
  if (typeof gradient === 'string') throw new SyntaxError(`Cannot read the gradient: ${gradient}`)
  const ids =
    before?.gradient.stops.length === gradient.stops.length
      ? before.gradient.stops.map(({ id }) => id)
      : undefined
  const stops = gradient.stops.map((stop, index) => ({ ...stop, id: ids?.[index] ?? index }))
  return { gradient: { ...gradient, stops }, selectedId: before?.selectedId ?? 0 }
}

/** Stops that have not moved since the last switch to or from conic get their lengths back. */
export function withGradientType(state: EditorState, type: GradientType): EditorState {
  const { gradient, selectedId, steps } = state
  const from = gradient.stops
  const fitted = stopsFor(from, gradient.type, type)
  if (fitted === from) return { gradient: { ...gradient, type }, selectedId, steps }
  const to = stopsBefore(steps?.converted, from) ?? fitted
  return {
    gradient: { ...gradient, type, stops: to },
    selectedId,
    steps: { converted: { from, to } },
  }
}

/** Whether a stop is at this position, exactly or as the parts show it. */
function isAt(stops: Identified[], id: number, position: number) {
  const index = stops.findIndex((stop) => stop.id === id)
  const offset = offsetsOf(stops)[index]
  return typeof stops[index].position !== 'string' && [offset, round(offset, 1)].includes(position)
}

const OPPOSITE_HUE = {
  increasing: 'decreasing',
  decreasing: 'increasing',
  shorter: 'shorter',
  longer: 'longer',
} as const

export function createEditor(
  state: Ref<EditorState>,
  write: (next: EditorState) => void,
): GradientEditor {
  const gradient = computed(() => state.value.gradient)
  const stops = computed(() => {
    const offsets = offsetsOf(gradient.value.stops)
    return gradient.value.stops.map((stop, i) => ({ ...stop, offset: offsets[i] }))
  })
  const selected = computed(
    () => stops.value.find(({ id }) => id === state.value.selectedId) ?? stops.value[0],
  )

  function change(
    changes: Partial<EditorState['gradient']>,
    steps?: EditorState['steps'],
    selectedId = selected.value.id,
  ) {
    const next = { ...gradient.value, ...changes }
    formatGradient(next)
    write({ gradient: next, selectedId, steps: { ...state.value.steps, ...steps } })
  }

  function indexOf(id: number) {
    const index = stops.value.findIndex((stop) => stop.id === id)
    if (index < 0) throw new RangeError(`There is no stop with the id ${id}`)
    return index
  }

  function widestGap() {
    const index = indexOf(selected.value.id)
    const own = selected.value.offset
    // A stop beyond the ends of a repeating gradient would change its period.
    const [start, end] = gradient.value.repeating && stops.value[1] ? [own, own] : [0, 100]
    const before = stops.value[index - 1]?.offset ?? start
    const after = stops.value[index + 1]?.offset ?? end
    return (own + (own - before > after - own ? before : after)) / 2
  }

  return {
    css: computed({
      get: () => writeGradient(gradient.value),
      set: (css) => write(stateOf(css, state.value)),
    }),
    gradient,
    stops,
    selected,
    // Not through `write`: a selection is no edit.
    select: (selectedId) => void (state.value = { ...state.value, selectedId }),
    update(changes) {
      const { gradient: typed, steps } = withGradientType(
        state.value,
        changes.type ?? gradient.value.type,
      )
      change(
        { to: 'angle' in changes ? undefined : typed.to, ...changes, stops: typed.stops },
        steps,
      )
    },
    addStop(position = widestGap()) {
      const from = gradient.value.stops
      if (from.length >= MAX_STOPS) return
      const id = Math.max(...from.map((stop) => stop.id)) + 1
      const to = insertStop(from, { id, color: colorAt(gradient.value, position) }, position)
      change({ stops: to }, { added: { id, from, to } }, id)
    },
    moveStop(id, position) {
      const now = gradient.value.stops
      const index = indexOf(id)
      const start = stopsBefore(state.value.steps?.moved, now, id)
      // Back where it began, it is also on the same side of a stop that shares the place.
      const isBack = start && position !== now[index].position && isAt(start, id, position)
      const from = start ?? now
      const to = isBack ? pinned(from) : moveStop(now, index, position, from)
      change({ stops: to }, { moved: { id, from, to } })
    },
    setStopColor(id, color) {
      const index = indexOf(id)
      change({
        stops: gradient.value.stops.map((stop, i) =>
          i === index ? { ...stop, color: cssColor(color) } : stop,
        ),
      })
    },
    removeStop(id) {
      const index = indexOf(id)
      if (stops.value.length <= MIN_STOPS) return
      const neighbor = stops.value[index ? index - 1 : 1]
      const { added, moved } = state.value.steps ?? {}
      // What the stop did to the hints around it goes with it.
      const unmoved = stopsBefore(moved, gradient.value.stops, id) ?? gradient.value.stops
      const unadded = stopsBefore(added, unmoved, id)
      change(
        { stops: unadded ? pinned(unadded) : removeStop(unmoved, id) },
        {},
        id === selected.value.id ? neighbor.id : undefined,
      )
    },
    reverse() {
      const { stops, repeating, hue } = gradient.value
      change({ stops: reverseStops(stops, repeating), hue: hue && OPPOSITE_HUE[hue] })
    },
  }
}

/** Edits a gradient without any component. It throws when the CSS cannot be read. */
export function useGradient(initial = DEFAULT_GRADIENT): GradientEditor {
  const state = shallowRef(stateOf(initial))
  return createEditor(state, (next) => (state.value = next))
}
