import { computed, shallowRef } from 'vue'
import { useDrag } from '../gesture/drag'
import type { Gesture } from '../gesture/gesture'
import { clamp, stepValue, tidy, type Range } from '../slider/range'
import type { Attributes } from '../slider/slider'
import { useDraftField } from './draft'
import { parseNumber } from './parse-number'

/** A range, and how its numbers are shown. */
export interface NumberRange extends Range {
  decimals: number
  /** May be typed after the number. */
  unit?: string
}

/** The options of `useNumberField`. */
export interface NumberFieldOptions {
  range(): NumberRange
  value(): number
  set(value: number): void
  /** Whether dragging to the left means more. */
  rtl?(): boolean
  /** Whether there is no value to show. Steps still start from `value`. */
  isBlank?(): boolean
  /** Hears typed text that is no number. The field goes back to its value. */
  refuse?(text: string): void
}

/** What `useNumberField` gives. */
export interface NumberField {
  /** Attributes for the `<input>`. */
  field(): Attributes
  /** Attributes for a label beside the input. Dragging it scrubs the value. */
  label(): Attributes
}

const PIXELS_PER_STEP = 2

/** A draft field for a number in a range. */
export function useNumberField(
  gesture: Gesture,
  { range, value, set, rtl, isBlank, refuse }: NumberFieldOptions,
): NumberField {
  // A typed number keeps all of its decimals on show for as long as it is the value.
  const typed = shallowRef(NaN)
  const rounded = computed(() =>
    tidy(value()) === typed.value ? typed.value : +value().toFixed(range().decimals) + 0,
  )
  const shown = () => rounded.value

  const field = useDraftField(gesture, {
    text: () => (isBlank?.() ? '' : `${shown()}`),
    apply(text) {
      const { min, max, unit } = range()
      const number = parseNumber(text, unit)
      if (!isNaN(number)) set((typed.value = clamp(number, min, max)))
      else if (text.trim()) refuse?.(text)
    },
    step: (steps) => set(stepValue(shown(), steps, range())),
  })

  let hasScrubbed = false
  const { onPointerdown } = useDrag(
    gesture,
    (press) => {
      const start = shown()
      hasScrubbed = false
      return ({ clientX }) => {
        const steps = Math.trunc((clientX - press.clientX) / PIXELS_PER_STEP)
        if ((hasScrubbed ||= !!steps)) set(stepValue(start, rtl?.() ? -steps : steps, range()))
      }
    },
    { swipeScrolls: () => true },
  )

  return {
    field() {
      const { min, max } = range()
      const finite = (limit: number) => (isFinite(limit) ? limit : undefined)
      return {
        ...field(),
        role: 'spinbutton',
        // The decimal keypad of iOS has no minus sign.
        inputmode: min < 0 ? 'text' : 'decimal',
        'aria-valuenow': isBlank?.() ? undefined : shown(),
        'aria-valuemin': finite(min),
        'aria-valuemax': finite(max),
      }
    },
    label: () => ({
      'data-scrub': '',
      style: 'touch-action:pan-y',
      onPointerdown,
      onClick: (event: Event) =>
        hasScrubbed ||
        (event.currentTarget as Element).parentElement
          ?.querySelector<HTMLElement>('[role=spinbutton]')
          ?.focus(),
    }),
  }
}
