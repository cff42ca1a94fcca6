import {
  h,
  onDeactivated,
  onMounted,
  onScopeDispose,
  shallowRef,
  watch,
  watchSyncEffect,
} from 'vue'
import type { Ref, VNode } from 'vue'
import { focusFirst } from '../focus/first'
import { isLocked, type Gesture } from '../gesture/gesture'
import { listen } from '../page/listen'
import type { Emit } from '../part/define'
import { onFirstUse } from '../part/first-use'
import { VISUALLY_HIDDEN } from '../part/unseen'
import { ignoreLabel, isOnLabelOf } from './label'
import { onFormReset } from './reset'

/** What makes a root a form field. */
export interface FormProps {
  /** Submits the value with the surrounding form under this name. */
  name?: string
  /** The id of the form, when that is not the one around it. */
  form?: string
  /** Keeps the form from submitting while there is no value, or one that cannot be read. */
  required?: boolean
  /** Takes the focus on mount. */
  autofocus?: boolean
  /**
   * Goes back to the model whenever it has not followed an edit within a second. Without this,
   * that happens only with a parent that has followed before.
   */
  controlled?: boolean
}

export const FORM_PROPS = {
  name: String,
  form: String,
  required: Boolean,
  autofocus: Boolean,
  controlled: Boolean,
}

/** The events of a native input, for a whole root. */
export interface ControlEmits<Value> {
  /** The user changed the value. */
  input: [value: Value]
  /** The user finished changing the value. It comes with each `valueCommit`. */
  change: [value: Value]
  /** Focus entered the control from outside. */
  focus: [event: FocusEvent]
  /** Focus left the control, and any popover of it is closed. */
  blur: [event: FocusEvent]
}

export const CONTROL_EMITS = ['input', 'change', 'focus', 'blur'] as const

/** What a root exposes as a form control. */
export interface ControlExposed {
  /** Moves focus to the first part that takes it. */
  focus(options?: FocusOptions): void
}

/** A root's value as a form sees it. */
export interface FormValue {
  /** What the form submits. */
  text(): string
  /** What to tell the user while the value is unreadable, and so does not satisfy `required`. */
  problem(): string
  /** Goes back to the value at mount. */
  reset(): void
}

interface ControlOptions<Value> extends Pick<Gesture, 'disabled' | 'readonly' | 'commit'> {
  element: Readonly<Ref<HTMLElement | undefined>>
  emit: Emit<ControlEmits<Value>>
  value: FormValue
  announce(message: string): void
}

/** The parts' own inputs have no name. Their events would pass for the control's. */
function keepInside(event: Event): void {
  if (!(event.target as HTMLInputElement).name) event.stopPropagation()
}

export type FormControl = ReturnType<typeof useFormControl>

/** Makes a root one control to the app around it: one value, one focus and one `change`. */
export function useFormControl<Value>(props: FormProps, options: ControlOptions<Value>) {
  const { element, emit, commit } = options
  const { text, problem, reset } = options.value
  const input = shallowRef<HTMLInputElement>()
  let isFocused = false
  let openPopovers = 0
  let hasOwnValidation = false

  const focus = (how?: FocusOptions) => void focusFirst(element.value, how)

  function trackFocus(event: FocusEvent, focused: EventTarget | null) {
    const isInside = !!element.value?.contains(focused as Node | null)
    if (isInside === isFocused || (isFocused && openPopovers)) return
    isFocused = isInside
    emit(isInside ? 'focus' : 'blur', event)
  }

  function onReset(form: unknown) {
    if (form === input.value?.form) reset()
  }

  function onPageClick(event: Event) {
    if (!isOnLabelOf(element.value!, event)) return
    event.preventDefault()
    focus()
  }

  // Browsers do not validate a hidden input. It stays one while it is valid, since a second text
  // input keeps Enter from submitting a form that has no button.
  const inputType = () =>
    props.required && !hasOwnValidation && (problem() || !text()) ? 'text' : 'hidden'

  // The app may read the form at once, before Vue has rendered.
  const keepInputCurrent = onFirstUse(() =>
    watchSyncEffect(() => {
      const carrier = input.value
      if (!carrier) return
      carrier.type = inputType()
      // A reset goes back to the default.
      carrier.value = carrier.defaultValue = text()
      carrier.setCustomValidity(problem())
    }),
  )

  /** The browser focuses an invalid input. This one has no name to speak, and cannot be seen. */
  function passFocusOn() {
    focus()
    options.announce(input.value!.validationMessage)
  }

  if (props.autofocus) onMounted(focus)

  // A part of one's own may never end its edit, and no release reaches a deactivated one.
  const commitWhenLocked = onFirstUse(() =>
    watch(() => isLocked(options), commit, { flush: 'sync' }),
  )
  onDeactivated(commit)
  onScopeDispose(commit)

  return {
    focus,
    value: options.value,
    /** For a root with a text input of its own, which has the browser validate that. */
    leaveValidation: () => void (hasOwnValidation = true),
    joinPage: (root: HTMLElement) => [
      ...onFormReset(root, onReset),
      ...(root.id || root.closest('label')
        ? [listen(root.getRootNode(), 'click', onPageClick)]
        : []),
    ],
    /** Tells the app and the form what the user did. */
    onEdit(type: 'input' | 'change', value: Value) {
      commitWhenLocked()
      emit(type, value)
      input.value?.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }))
    },
    /** Counts focus as inside while a popover is open, whose slots may teleport. Returns what ends that. */
    keepFocus(): () => void {
      openPopovers++
      return () => {
        openPopovers--
        const page = element.value?.getRootNode() as Document | undefined
        if (page && isFocused) trackFocus(new FocusEvent('blur'), page.activeElement)
      }
    },
    listeners: {
      onInput: keepInside,
      onChange: keepInside,
      onClick: ignoreLabel,
      onFocusin: (event: FocusEvent) => trackFocus(event, event.target),
      onFocusout: (event: FocusEvent) => trackFocus(event, event.relatedTarget),
    },
    /** The input that carries the value. */
    renderInput: (): VNode | undefined =>
      props.name || props.required
        ? h('input', {
            ref: input,
            onVnodeMounted: keepInputCurrent,
            type: inputType(),
            name: props.name,
            form: props.form,
            value: text(),
            required: props.required,
            disabled: options.disabled(),
            readonly: options.readonly(),
            tabindex: -1,
            'aria-hidden': true,
            style: VISUALLY_HIDDEN,
            onFocus: passFocusOn,
          })
        : undefined,
  }
}
