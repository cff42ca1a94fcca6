import { shallowRef, watch } from 'vue'
import { usePassed } from '../fragile/passed'
import { useModelLink, type LinkOwner } from './link'

/** Ties a number or a string to a `v-model`. `model` gives what the parent passes. */
export function useValueModel<Value>(model: () => Value, emit: LinkOwner<Value>['emit']) {
  const passed = usePassed()
  const isPassed = (...names: string[]) => names.some((name) => name in passed())
  const isControlled = () =>
    isPassed('modelValue', 'model-value') && isPassed('onUpdate:modelValue', 'onUpdate:model-value')

  const state = shallowRef(model())
  const same = (value: Value) => value
  // Without a listener for updates, whatever the parent passes is its own write.
  const isEcho = (heard: Value, sent: Value) => isControlled() && heard === sent
  const link = useModelLink<Value, Value, Value>(
    { state, valueOf: same, read: same, stateOf: same, isEcho, isRespelling: Object.is },
    { emit, isControlled },
  )
  watch(model, (value) => link.heard(value), { immediate: true })

  // Under a whole `v-model` only the parent's value shows, as with Vue's own `useModel`.
  const shown = (): Value => (isControlled() ? model() : state.value)

  function set(value: Value) {
    // An edit starts from what is on show. Going back there is news to a parent that is late.
    if (!link.isOpen() && value !== shown()) link.assume(shown())
    link.set(value)
  }

  return { shown, set, commit: link.commit, cancel: link.cancel }
}
