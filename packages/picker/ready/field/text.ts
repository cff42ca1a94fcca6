import { computed, onMounted, onScopeDispose, onUpdated, shallowRef, watchSyncEffect } from 'vue'
import {
  isComposing,
  isLocked,
  listen,
  onFirstUse,
  onFormReset,
  stopAll,
  useDraft,
} from '../../../primitives'
import type { Attributes, FormProps } from '../../../primitives'
import type { Snapshot } from '../../model/state/color-state'
import { emptyText, enterOver } from '../../parts/input/color-text'
import type { Picker } from '../../root/context'
import { refusalMessage } from '../../root/refusal'
import { historyKey, type History } from './history'
import type { FieldOptions } from './types'

/** Typed text that is no color. It stays on show for as long as the color it was typed over. */
interface Refusal {
  text: string
  reason: string
  over: Snapshot
}

/** A field's text input, which is also the one that the browser validates. */
export function useFieldText(
  picker: Picker,
  options: FieldOptions & FormProps,
  input: () => HTMLInputElement | null | undefined,
  history: History,
  onTypo: Picker['refuse'],
) {
  const { snapshot } = picker.state
  const form = picker.control.value
  picker.control.leaveValidation()

  /** What a form gets is what the field shows. */
  const text = computed(() => (picker.isEmpty.value ? emptyText(picker) : form.text()))
  const lastRefusal = shallowRef<Refusal>()
  const refusal = () => (lastRefusal.value?.over === snapshot.value ? lastRefusal.value : undefined)
  const dropRefusal = () => (lastRefusal.value = undefined)
  const shown = () => refusal()?.text ?? text.value

  const message = () =>
    refusal()
      ? refusalMessage(picker.theme, refusal()!.reason)
      : options.required
        ? form.problem()
        : ''
  // Without a model, a blank field still submits its default.
  const isRequired = () => !!options.required && (!!text.value || !form.text())

  function apply(typed: string) {
    dropRefusal()
    if (typed === text.value) return
    if (!typed.trim()) return options.clearable && picker.set(null)
    const over = snapshot.value
    const keep = (reason: string | void) =>
      reason && (lastRefusal.value = { text: typed, reason, over })
    const result = enterOver(picker, text.value, typed, onTypo)
    if (result instanceof Promise) result.then(keep)
    else keep(result)
  }

  const draft = useDraft(picker, { text: shown, apply })

  // The app may check or read the form at once, before Vue has rendered.
  const keepInputCurrent = onFirstUse(() =>
    watchSyncEffect(() => {
      const element = input()
      if (!element) return
      const { value } = draft.attributes()
      // Writing what was just typed would move the caret.
      if (element.value !== value) element.value = value
      element.defaultValue = value
      element.required = isRequired()
      element.setCustomValidity(message())
    }),
  )
  for (const hook of [onMounted, onUpdated])
    hook(() => (options.name || options.required) && keepInputCurrent())

  /** A script may submit while text is half typed, and the browser has validated by now. */
  function onSubmit(event: SubmitEvent) {
    const element = input()!
    if (event.target !== element.form) return
    draft.finish()
    const skipsChecks = element.form!.noValidate || event.submitter?.hasAttribute('formnovalidate')
    if (skipsChecks || element.reportValidity()) return
    event.preventDefault()
    event.stopPropagation()
  }

  let stops: (() => void)[] = []
  onScopeDispose(() => stopAll(stops))

  /** The form is listened to from the first key on, as most fields on a page are never typed in. */
  function onInput(event: Pick<Event, 'target'>, typed?: string) {
    draft.onInput(event, typed)
    keepInputCurrent()
    const element = input()!
    stopAll(stops)
    stops = [
      listen(element.getRootNode(), 'submit', onSubmit, true),
      ...onFormReset(element, (reset) => reset === element.form && dropRefusal()),
    ]
  }

  function onKeydown(event: KeyboardEvent) {
    if (isComposing(event)) return
    const isTyping = input()!.value !== shown()
    const way = !isTyping && !isLocked(picker) && historyKey(event)
    // With nothing to apply, Enter submits the form, as in any text input.
    if (event.key !== 'Enter' || isTyping) draft.onKeydown(event)

    if (!refusal()) {
      // After a rewrite, Chromium's own undo would mix old text into the new.
      if (way && (history.go(way) || way === 'undo')) event.preventDefault()
    } else if (event.key === 'Enter') {
      event.preventDefault()
      // A grid would end the edit, and the text would be lost.
      event.stopPropagation()
      input()!.reportValidity()
    } else if (event.key === 'Escape' || way === 'undo') {
      event.preventDefault()
      event.stopPropagation()
      dropRefusal()
    }
  }

  return {
    message,
    attributes: (): Attributes => ({
      ...draft.attributes(),
      form: options.form,
      required: isRequired(),
      placeholder: options.placeholder,
      'aria-required': options.required || undefined,
      onInput,
      onKeydown,
    }),
  }
}
