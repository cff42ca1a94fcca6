import { unreadableText } from '../../../primitives'
import type { Picker } from '../../root/context'
import { alphaOfPick, enterText, readTyped } from '../../root/entry'

/** What a text field shows of an empty model: nothing, or the text that could not be read. */
export const emptyText = ({ state }: Picker): string => unreadableText(state.snapshot.value) ?? ''

/** Gives a root the text that was typed over `shown`, as `enterText` does. */
export function enterOver(picker: Picker, shown: string, typed: string, onTypo?: Picker['refuse']) {
  // Where the field shows the alpha, leaving it out means opaque. Where it cannot, alpha stays.
  const before = readTyped(picker, shown)
  const showsAlpha = typeof before === 'string' || before.hasAlpha
  return enterText(picker, typed, picker.set, showsAlpha ? 1 : alphaOfPick(picker), onTypo)
}
