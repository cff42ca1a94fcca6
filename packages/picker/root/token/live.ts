// What a root does with tokens. It loads with the first one.
import type { Picker } from '../context'
import type { Snapshot } from '../../model/state/color-state'
import { resolveColor, watchColor } from '../../model/token/resolve'

/** Keeps the picker's color at what its token resolves to. Returns what stops that. */
export function followToken(picker: Picker, text: string, element: Element): () => void {
  const { state, written, props } = picker
  if (text === props.modelValue) picker.shared.keepsTokens = true
  return watchColor(text, element, (tint) => {
    const current = state.snapshot.value
    if (current.text !== text) return
    const isDefault = current.isEmpty && text === props.defaultValue && text !== props.modelValue
    if (typeof tint !== 'string') {
      // An unreadable model stays the value, whatever stands in for it.
      const unread = current.unread === text ? undefined : current.unread
      state.snapshot.value = { ...state.next(tint), text, isEmpty: isDefault, unread }
      written.value = { ...written.value, needsAlpha: tint.alpha < 1 }
    } else if (current.unread !== text) {
      const isEmpty = isDefault || (current.pending ?? current).isEmpty
      const unread = current.unread ?? (isDefault ? undefined : text)
      state.snapshot.value = { tint: current.tint, text, isEmpty, unread }
      picker.refuse({ value: text, reason: tint })
    }
  })
}

/** Applies a token that was typed or pasted over `before`. Gives the reason when it is no color. */
export function enterToken(picker: Picker, text: string, before: Snapshot): string | void {
  const element = picker.element.value
  const now = picker.state.snapshot.value
  // The user may have gone on to another color while this code loaded.
  if (!element || (now.text ? now.text !== before.text : now.tint !== before.tint)) return
  const tint = resolveColor(text, element)
  if (typeof tint === 'string') {
    picker.refuse({ value: text, reason: tint })
    return tint
  }
  const { props, shared, format, written } = picker
  const isKept = props.keep || shared.keepsTokens || format.value.takesTokens?.(written.value)
  picker.apply(tint, isKept ? { text } : undefined)
}
