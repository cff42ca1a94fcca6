import { holds, readColor, srgb } from '../../../color'
import type { Reading } from './types'
import { FORM_NAMES, formToText } from '../state/forms'
import type { InvalidValue } from '../state/types'

export const DEFAULT_COLOR = '#B63DDAFF'

export const isEmptyModel = (value: unknown): boolean => (value ?? '') === ''

interface ModelReading extends Reading {
  /** Every color that the model stated, as text: one for a string, one a form for an object. */
  texts?: string[]
}

function textsOf(value: unknown): string[] {
  if (typeof value === 'string') return [value]
  const object = Object(value) as Record<string, unknown>
  return FORM_NAMES.filter((form) => form in object).map((form) => formToText(form, object[form]))
}

/**
 * Reads a color string or a `ColorObject`, or gives the reason it cannot. The forms of an object may
 * disagree, as in `{ ...model, hex: '#F00' }`; then one that has changed since `earlier` wins.
 */
export function readModel(value: unknown, earlier?: ModelReading): ModelReading | string {
  const texts = textsOf(value)
  if (!texts.length) return 'expected a color string or a ColorObject'
  const results = texts.map(readColor)
  const problem = results.find((result) => typeof result === 'string')
  if (problem) return problem

  const all = results as Reading[]
  const changed = all.filter((_, i) => !earlier?.texts?.includes(texts[i]))
  const candidates = changed.length ? changed : all
  // Of a wide color, only the OKLCH form is whole.
  const tint = candidates.find((each) => !holds(srgb, each)) ?? candidates[0]
  return { ...tint, alpha: (tint.hasAlpha ? tint : all[0]).alpha, texts }
}

/** A value as text. It changes with anything inside an object, and not with the object's identity. */
export function stampOf(value: unknown): string {
  try {
    return typeof value === 'string' ? value : (JSON.stringify(value) ?? typeof value)
  } catch {
    // It holds a cycle or a BigInt.
    return textsOf(value).join() || typeof value
  }
}

export function warnOfInvalid(invalid: InvalidValue): void {
  if (process.env.NODE_ENV !== 'production')
    console.warn(`[tintkit] Color ignored: ${invalid.reason}`)
}
