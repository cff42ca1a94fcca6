import { onScopeDispose, shallowRef } from 'vue'
import { onFormReset } from '../form/reset'
import { isLocked, type Gesture } from '../gesture/gesture'
import { listen, stopAll } from '../page/listen'

/** Safari ends a composition before the key that confirms it, and marks that key with 229. */
export const isComposing = (event: KeyboardEvent): boolean =>
  event.isComposing || event.keyCode === 229

/** A commit may move the focus to a button, which the rest of this key press would then click. */
function holdBackKeypress(page: Document) {
  const stops: (() => void)[] = [
    listen(
      page,
      'keypress',
      (event: KeyboardEvent) => event.key === 'Enter' && event.preventDefault(),
      true,
    ),
    ...['keydown', 'keyup'].map((type) => listen(page, type, () => stopAll(stops), true)),
  ]
}

export interface DraftOptions {
  /** The value as text. */
  text(): string
  /** Takes what was typed. Ignoring it puts the field back to `text`. */
  apply(text: string): void
}

/** Typing that stays a draft until blur, Tab or Enter; Escape drops it. */
export function useDraft(gesture: Gesture, { text, apply }: DraftOptions) {
  const draft = shallowRef<{ text: string; subject: unknown }>()
  const typed = () => (draft.value?.subject === gesture.subject?.() ? draft.value?.text : undefined)

  /** Gives whether there was anything to apply. */
  function applyDraft() {
    const entry = typed()
    draft.value = undefined
    // The shown text is rounded, so applying it unchanged would lose precision.
    const isNew = entry !== undefined && entry !== text() && !isLocked(gesture)
    if (isNew) apply(entry)
    return isNew
  }

  let stops: (() => void)[] = []
  onScopeDispose(() => stopAll(stops))

  /** A component gives its text beside the event. */
  function onInput(event: Pick<Event, 'target'>, entry?: string) {
    const input = event.target as HTMLInputElement
    draft.value = { text: entry ?? input.value, subject: gesture.subject?.() }
    // Blur comes too late: by then, a press may have selected something else to edit.
    const onPress = (press: Event) => press.composedPath().includes(input) || finish()
    function onReset(form: unknown) {
      if (form !== input.form) return
      draft.value = undefined
      input.defaultValue = text()
    }
    stopAll(stops)
    stops = [
      listen(input.ownerDocument, 'pointerdown', onPress, true),
      ...onFormReset(input, onReset),
    ]
  }

  function finish() {
    stopAll(stops)
    if (applyDraft()) gesture.commit()
  }

  function onKeydown(event: KeyboardEvent) {
    if (isComposing(event)) return
    const input = event.target as HTMLInputElement
    // A grid takes its editor away on this Tab, before any blur.
    if (event.key === 'Tab') finish()
    else if (event.key === 'Enter') {
      // It applies the text, and submits no form. A grid ignores an Enter that is prevented.
      if (input.form) event.preventDefault()
      else if (event.isTrusted) holdBackKeypress(input.ownerDocument)
      finish()
    } else if (event.key === 'Escape' && typed() !== undefined) {
      // This Escape is the field's: a popover around it stays open.
      event.stopPropagation()
      event.preventDefault()
      draft.value = undefined
    }
  }

  const attributes = () => ({
    'data-part': 'field',
    value: typed() ?? text(),
    disabled: gesture.disabled(),
    readonly: gesture.readonly(),
    dir: 'ltr',
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: false,
    enterkeyhint: 'done',
    onInput,
    // Autofill and test tools change a field that never has focus.
    onChange: finish,
    onFocus: (event: Event) => (event.target as HTMLInputElement).select?.(),
    onBlur: finish,
    onKeydown,
  })

  return { attributes, applyDraft, finish, onInput, onKeydown }
}
