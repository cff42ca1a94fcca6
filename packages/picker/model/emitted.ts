import type { Tint } from '../../color'
import { isColor } from './held'
import type { ColorModel } from './model'

type Model = Pick<ColorModel, 'state' | 'encode' | 'decode'>

/** A color as the app would get it: rounded, and mapped into the format's gamut. */
export function asEmitted({ state, encode, decode }: Model, tint: Tint): Tint {
  const held = decode(encode(state.shown({ tint })))
  return isColor(held) ? held : tint
}

/** The color that the app has. A token, or a model kept as it came, is not rounded by the format. */
export function tintOfValue(model: Model): Tint {
  const { tint, text, source } = model.state.snapshot.value
  return (text ?? source) === undefined ? asEmitted(model, model.state.tint.value) : tint
}
