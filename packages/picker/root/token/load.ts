import { computed, watch } from 'vue'
import { readColor } from '../../../color'
import { createLoader, tokenOf } from '../../../primitives'
import type { Picker } from '../context'
import type * as Live from './live'
import { isToken } from '../../model/token/syntax'

const live = /* @__PURE__ */ createLoader(() => import('./live'))

/** Loads the code for tokens, and runs `use` with it: at once if it is here. A failure also refuses `value`. */
export function withTokens(
  picker: Picker,
  value: string,
  use: (code: typeof Live) => string | void,
): string | void | Promise<string | void> {
  const code = live.code()
  if (code) return use(code)
  return live.load().then(use, (error: Error) => {
    picker.reportFailedLoad(error)
    picker.refuse({ value, reason: `${error}` })
    return `${error}`
  })
}

/** Has the browser resolve the picker's token, for as long as it has one. */
export function useToken(picker: Picker): void {
  const { snapshot } = picker.state
  const token = () => tokenOf(snapshot.value)
  // A reset or the parent may bring the same token back, unresolved.
  const lastPending = computed((last) => (token()?.pending ? snapshot.value : last))
  watch(
    // Getters, as a shallow ref among the sources would run this for every snapshot.
    [live.code, () => picker.element.value, () => token()?.text, lastPending],
    ([code, element, text], _, onCleanup) => {
      // Kept text may be a plain color.
      if (!element || !isToken(text) || typeof readColor(text) !== 'string') return
      if (code) onCleanup(code.followToken(picker, text, element))
      else withTokens(picker, text, () => {})
    },
    { flush: 'post', immediate: true },
  )
}
