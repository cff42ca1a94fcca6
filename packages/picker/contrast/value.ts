import type { Tint } from '../../color'
import type { Picker } from '../root/context'

/** The color that the app has. A token, or a model kept as it came, is not rounded by the format. */
export function tintOfValue({ state, asEmitted }: Picker): Tint {
  const { tint, text, source } = state.snapshot.value
  return (text ?? source) === undefined ? asEmitted(state.tint.value) : tint
}
