import { computed, type WritableComputedRef } from 'vue'
import { clamp, readColor, round, type Tint } from '../../../color'
import type { ColorState } from './color-state'
import { FORM_NAMES, formToText, hasAlpha, readForm } from './forms'
import type { ColorObject, InvalidValue } from './types'

/**
 * One color as writable refs: one for each form of a `ColorObject`, and `alpha` as an integer
 * percent. Writing a form that has no alpha keeps the alpha.
 */
export type ColorRefs = { [Form in keyof ColorObject]: WritableComputedRef<ColorObject[Form]> } & {
  alpha: WritableComputedRef<number>
}

/** Enough to lose nothing, and few enough to hide float noise. */
const DECIMALS = 10

export function createColorRefs(
  state: ColorState,
  write: (tint: Tint) => void,
  refuse: (invalid: InvalidValue) => void,
): ColorRefs {
  const refs: Record<string, unknown> = {
    alpha: computed({
      get: () => round(state.tint.value.alpha * 100),
      set(value) {
        if (!Number.isFinite(value)) refuse({ value, reason: 'alpha is a number from 0 to 100' })
        else write({ ...state.tint.value, alpha: clamp(value / 100, 0, 1) })
      },
    }),
  }
  for (const form of FORM_NAMES) {
    refs[form] = computed({
      get: () => readForm(state.shown(), form, DECIMALS),
      set(value) {
        const tint = readColor(formToText(form, value))
        if (typeof tint === 'string') refuse({ value, reason: tint })
        else write(hasAlpha(form) ? tint : { ...tint, alpha: state.tint.value.alpha })
      },
    })
  }
  return refs as ColorRefs
}
