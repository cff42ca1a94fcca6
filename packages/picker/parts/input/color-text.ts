import { computed } from 'vue'
import { unreadableText, useDraft, type Gesture } from '../../../primitives'
import type { Picker } from '../../root/context'
import { alphaOfPick, enterText, readTyped } from '../../root/entry'

interface ColorTextOptions {
  /** The color as text. */
  write(): string
  /** Whether deleting the text empties the model. */
  isClearable?(): boolean | undefined
}

/** A draft field that reads any color or token through its root, and is blank while the model is empty. */
export function useColorText(
  picker: Picker,
  gesture: Gesture,
  { write, isClearable }: ColorTextOptions,
) {
  const text = computed(() =>
    picker.isEmpty.value ? (unreadableText(picker.state.snapshot.value) ?? '') : write(),
  )

  const { attributes: field } = useDraft(gesture, {
    text: () => text.value,
    apply(typed) {
      if (!typed.trim() && isClearable?.()) return picker.set(null)
      // Where the field shows the alpha, leaving it out means opaque. Where it cannot, alpha stays.
      const shown = readTyped(picker, text.value)
      const showsAlpha = typeof shown === 'string' || shown.hasAlpha
      enterText(picker, typed, picker.set, showsAlpha ? 1 : alphaOfPick(picker))
    },
  })

  return { text, field }
}
