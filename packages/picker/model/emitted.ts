import type { Tint } from '../../color'
import { tokenOf } from '../../primitives'
import { colorIn } from './codec'
import type { ColorModel } from './model'
import { sourceOf } from './state/color-state'

type Model = Pick<ColorModel, 'state' | 'encode' | 'decode'>

/** A color as the app would get it: rounded, and mapped into the format's gamut. */
export function asEmitted({ state, encode, decode }: Model, tint: Tint): Tint {
  return colorIn(decode(encode(state.shown({ tint })))) ?? tint
}

/** The color that the app has. A token, or a model kept as it came, is not rounded by the format. */
export function tintOfValue(model: Model): Tint {
  const snapshot = model.state.snapshot.value
  const isKept = (tokenOf(snapshot) ?? sourceOf(snapshot)) !== undefined
  return isKept ? snapshot.tint : asEmitted(model, model.state.tint.value)
}
