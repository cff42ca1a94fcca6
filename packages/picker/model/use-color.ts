import { readColor, type Tint } from '../../color'
import { EDITED } from '../../primitives'
import { createColorRefs, type ColorRefs } from './state/color-refs'
import { createColorState } from './state/color-state'
import { DEFAULT_COLOR, isEmptyModel, readModel, warnOfInvalid } from './format/read-model'
import type { ModelValue } from './state/types'

/**
 * Makes the `color` object of a picker without any component. A value that cannot be read, given
 * here or written later, changes nothing and warns in development.
 */
export function useColor(initial?: ModelValue): ColorRefs {
  let tint = readModel(isEmptyModel(initial) ? DEFAULT_COLOR : initial)
  if (typeof tint === 'string') {
    warnOfInvalid({ value: initial, reason: tint })
    tint = readColor(DEFAULT_COLOR)
  }
  const state = createColorState({ tint: tint as Tint, content: EDITED })
  return createColorRefs(state, (next) => (state.snapshot.value = state.next(next)), warnOfInvalid)
}
