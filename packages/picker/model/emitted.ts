import { holds, srgb, type Tint } from '../../color'
import { tokenOf } from '../../primitives'
import { colorIn } from './codec'
import type { ColorModel } from './model'
import { sourceOf, type Snapshot } from './state/color-state'

type Model = Pick<ColorModel, 'state' | 'encode' | 'decode'>

/** A color as the app would get it: rounded, and mapped into the format's gamut. */
export function asEmitted({ state, encode, decode }: Model, tint: Tint): Tint {
  return colorIn(decode(encode(state.shown({ tint })))) ?? tint
}

/** A token, or a model kept as it came, does not pass through the format. */
const isKept = (snapshot: Snapshot) => (tokenOf(snapshot) ?? sourceOf(snapshot)) !== undefined

/** The color that the app has. */
export const tintOfValue = (model: Model, snapshot = model.state.snapshot.value): Tint =>
  isKept(snapshot) ? snapshot.tint : asEmitted(model, snapshot.tint)

/**
 * A color to paint or name. A browser would clip a wide color where a narrow format maps it, so it
 * is taken as emitted. Within sRGB the two differ only by rounding, and a drag is spared the work.
 */
export function previewOf(model: Model, tint: Tint): Tint {
  if (holds(srgb, tint)) return tint
  const current = model.state.snapshot.value
  return isKept(current) && tint.coords === current.tint.coords ? tint : asEmitted(model, tint)
}
