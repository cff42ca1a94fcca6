import { computed, type ComputedRef } from 'vue'
import { toCss, type Tint } from '../../../color'
import { showsEmpty, tokenOf } from '../../../primitives'
import type { Picker } from '../../root/context'
import { tintOfValue } from '../../model/emitted'
import type { Snapshot } from '../../model/state/color-state'

/** What stands for a value: a color, a token that is not resolved yet, or `null` for none. */
export type Shown = Tint | string | null

export function shownOf(picker: Picker, stored?: Snapshot): Shown {
  const snapshot = picker.state.shown(stored)
  const token = tokenOf(snapshot)
  return showsEmpty(snapshot) ? null : token?.pending ? token.text : tintOfValue(picker, snapshot)
}

const paintOf = (shown?: Shown) => (shown && typeof shown === 'object' ? toCss(shown) : shown)

/** The value for showing: it stays as it is through changes too small to see. */
export const useShownTint = (picker: Picker): ComputedRef<Shown> =>
  computed((before) => {
    const shown = shownOf(picker)
    return paintOf(before) === paintOf(shown) ? before! : shown
  })

export const nameOrEmpty = (picker: Picker, shown: Shown): string =>
  typeof shown === 'string'
    ? shown
    : shown
      ? picker.nameOf(shown)
      : picker.label('empty', 'No color')
