import { shallowRef, watch } from 'vue'
import { usePassed } from '../fragile/passed'
import { EDITED } from './content'
import { useModelLink, type LinkOwner } from './link'

/** Ties a number or a string to a `v-model`. `model` gives what the parent passes. */
export function useValueModel<Value>(model: () => Value, emit: LinkOwner<Value>['emit']) {
  const passed = usePassed()
  const isPassed = (...names: string[]) => names.some((name) => name in passed())
  const isControlled = () =>
    isPassed('modelValue', 'model-value') && isPassed('onUpdate:modelValue', 'onUpdate:model-value')

  const read = (value: Value) => ({ kind: 'value' as const, read: value })
  const holding = (value: Value) => ({ value, content: EDITED })
  const state = shallowRef(holding(model()))
  const link = useModelLink<typeof state.value, Value, Value>(
    {
      state,
      read,
      write: ({ value }) => value,
      stateOf: () => holding(model()),
      // Without a listener for updates, whatever the parent passes is its own write.
      isEcho: (heard, sent) => isControlled() && heard === sent,
      isRespelling: Object.is,
    },
    { emit, isControlled },
  )
  watch(model, (value) => link.heard(read(value)), { immediate: true })

  // Under a whole `v-model` only the parent's value shows, as with Vue's own `useModel`.
  const shown = (): Value => (isControlled() ? model() : state.value.value)

  function set(value: Value) {
    // An edit starts from what is on show. A parent that is late has not heard of that value yet.
    if (!link.isOpen() && value !== shown()) link.assume(holding(shown()))
    link.set(holding(value))
  }

  return { shown, set, commit: link.commit, cancel: link.cancel }
}
