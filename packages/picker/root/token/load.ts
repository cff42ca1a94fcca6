import { computed, shallowRef, watch } from 'vue'
import { readColor } from '../../../color'
import type { Picker } from '../context'
import type * as Live from './live'
import { isToken } from '../../model/token/syntax'

const live = /* @__PURE__ */ shallowRef<typeof Live>()

/** Loads the code for tokens, and runs `use` with it: at once if it is here. A failure fires `invalid`. */
export function withTokens(
  picker: Picker,
  value: string,
  use?: (code: typeof Live) => string | void,
): string | void | Promise<string | void> {
  if (live.value) return use?.(live.value)
  return import('./live').then(
    (code) => {
      live.value = code
      return use?.(code)
    },
    (error) => {
      picker.refuse({ value, reason: `${error}` })
      return `${error}`
    },
  )
}

/** Has the browser resolve the picker's token, for as long as it has one. */
export function useToken(picker: Picker): void {
  const { snapshot } = picker.state
  // A reset or the parent may bring the same token back, unresolved.
  const lastPending = computed((last) => (snapshot.value.pending ? snapshot.value : last))
  watch(
    // Getters, as a shallow ref among the sources would run this for every snapshot.
    [() => live.value, () => picker.element.value, () => snapshot.value.text, lastPending],
    ([code, element, text], _, onCleanup) => {
      // Kept text may be a plain color.
      if (!element || !isToken(text) || typeof readColor(text) !== 'string') return
      if (code) onCleanup(code.followToken(picker, text, element))
      else withTokens(picker, text)
    },
    { flush: 'post', immediate: true },
  )
}
