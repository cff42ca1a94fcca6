import { computed, watch } from 'vue'
import { readColor } from '../../color'
import type { Picker } from '../root/context'
import type * as Live from './live'
import { isToken } from './syntax'

let live: typeof Live | undefined

/** Runs `use` with the code for tokens: at once if it has loaded. A failure to load fires `invalid`. */
export function withTokens<Result>(
  picker: Picker,
  value: string,
  use: (code: typeof Live) => Result,
): Result | Promise<Result | string> {
  if (live) return use(live)
  return import('./live').then(
    (code) => use((live = code)),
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
    [() => picker.element.value, () => snapshot.value.text, lastPending],
    ([element, text], _, onCleanup) => {
      // Kept text may be a plain color.
      if (!element || !isToken(text) || typeof readColor(text) !== 'string') return
      let stop: (() => void) | undefined
      let isOver = false
      onCleanup(() => {
        isOver = true
        stop?.()
      })
      withTokens(picker, text, (code) => isOver || (stop = code.followToken(picker, text, element)))
    },
    { flush: 'post', immediate: true },
  )
}
