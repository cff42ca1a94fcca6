import { declaredValue, readTypedColor, srgb, toByte } from '../../color'
import type { Reading } from '../model/format/types'
import { withTokens } from './token/load'
import { isToken } from '../model/token/syntax'
import type { Picker } from './context'
import { announceRefusal, refuseTransparent } from './refusal'

/** The alpha of a color that is picked without one: the current alpha, unless the pick could not be seen. */
export function alphaOfPick({ state, shared }: Picker): number {
  const { alpha } = state.tint.value
  const isHidden =
    shared.revealsPicks &&
    !alpha &&
    (shared.isStop || state.coordsIn(srgb).every((value) => !toByte(value)))
  return isHidden ? 1 : alpha
}

/** Reads typed or pasted text as the root's format would, or else leniently. */
export function readTyped(
  { format, lastRead, state, encode }: Picker,
  text: string,
): Reading | string {
  const isTextual = typeof encode(state.shown()) === 'string'
  const reading = isTextual && format.value.read(text, lastRead.value)
  return typeof reading === 'object' ? reading : readTypedColor(text)
}

/**
 * Gives typed or pasted text to a root, and the reason if it is no color. A color goes to `use`,
 * with `alpha` if it states none. A token is applied once the browser has resolved it.
 * Every refusal is announced, and fires `invalid`, but one of a mere typo goes to `onTypo` instead.
 */
export function enterText(
  picker: Picker,
  text: string,
  use = picker.set,
  alpha = alphaOfPick(picker),
  onTypo?: Picker['refuse'],
): string | void | Promise<string | void> {
  const tint = readTyped(picker, text)
  if (typeof tint !== 'string') {
    return (
      refuseTransparent(picker, tint, text) ??
      use(tint.hasAlpha ? tint : { ...tint, alpha }, tint.inks && { inks: tint.inks })
    )
  }
  const token = declaredValue(text)
  if (!isToken(token)) {
    onTypo?.({ value: text, reason: tint })
    return announceRefusal(picker, tint)
  }
  const before = picker.state.snapshot.value
  return withTokens(picker, token, (code) => code.enterToken(picker, token, before))
}
