// What a root does with tokens. It loads with the first one.
import {
  EMPTY,
  showsEmpty,
  tokenOf,
  unreadableText,
  withShown,
  type Token,
} from '../../../primitives'
import type { Picker } from '../context'
import { announceRefusal, refuseTransparent } from '../refusal'
import type { Snapshot } from '../../model/state/color-state'
import { resolveColor, watchColor } from '../../model/token/resolve'

/** Keeps the picker's color at what its token resolves to. Returns what stops that. */
export function followToken(picker: Picker, text: string, element: Element): () => void {
  const { state, lastRead, props } = picker
  if (text === props.modelValue) picker.shared.keepsTokens = true
  const token: Token = { kind: 'token', text }
  const shownAs = (isEmpty: boolean) => (isEmpty ? { ...EMPTY, standIn: token } : token)

  return watchColor(text, element, (tint) => {
    const current = state.snapshot.value
    const followed = tokenOf(current)
    if (followed?.text !== text) return
    const isDefault =
      showsEmpty(current) && text === props.defaultValue && text !== props.modelValue
    const wasNoColor = unreadableText(current) === text
    if (typeof tint !== 'string') {
      const shown = shownAs(isDefault)
      const content = wasNoColor ? shown : withShown(current, shown)
      state.snapshot.value = { ...state.next(tint), content }
      lastRead.value = { ...lastRead.value, needsAlpha: tint.alpha < 1 }
    } else if (!wasNoColor) {
      // It is still followed, as it may become a color.
      const standIn = shownAs(isDefault || (followed.pending?.wasEmpty ?? showsEmpty(current)))
      const isModel = !isDefault && current.content.kind !== 'unreadable'
      state.snapshot.value = {
        tint: current.tint,
        content: isModel
          ? { kind: 'unreadable', text, reason: tint, standIn }
          : withShown(current, standIn),
      }
      picker.refuse({ value: text, reason: tint })
    }
  })
}

/** Applies a token that was typed or pasted over `before`. Gives the reason when it is no color. */
export function enterToken(picker: Picker, text: string, before: Snapshot): string | void {
  const element = picker.element.value
  const now = picker.state.snapshot.value
  const token = tokenOf(now)
  // The user may have gone on to another color while this code loaded.
  if (!element || (token ? token.text !== tokenOf(before)?.text : now.tint !== before.tint)) return
  const tint = resolveColor(text, element)
  if (typeof tint === 'string') {
    picker.refuse({ value: text, reason: tint })
    return announceRefusal(picker, tint)
  }
  const { props, shared, format, lastRead } = picker
  const isKept = props.keep || shared.keepsTokens || format.value.takesTokens?.(lastRead.value)
  if (isKept) return picker.apply(tint, { content: { kind: 'token', text } })
  return refuseTransparent(picker, tint, text) ?? picker.apply(tint)
}
