import { getCurrentInstance, shallowRef, watch } from 'vue'
import { useModelLink, type LinkOwner } from './link'

/** Ties a number or a string to a `v-model`. `model` gives what the parent passes. */
export function useValueModel<Value>(model: () => Value, emit: LinkOwner<Value>['emit']) {
  const instance = getCurrentInstance()!
  const isPassed = (prefix: string) =>
    ['modelValue', 'model-value'].some((name) => prefix + name in (instance.vnode.props ?? {}))
  const isControlled = () => isPassed('') && isPassed('onUpdate:')

  const state = shallowRef(model())
  const same = (value: Value) => value
  const link = useModelLink<Value, Value, Value>(
    { state, valueOf: same, read: same, stateOf: same, isEcho: Object.is, isRespelling: Object.is },
    { emit, isControlled },
  )
  watch(model, (value) => link.heard(value), { immediate: true })

  // Under a whole `v-model` only the parent's value shows, as with Vue's own `useModel`.
  const shown = (): Value => (isControlled() ? model() : state.value)

  /** An edit in one go. A value that the parent has not taken may be chosen again. */
  function choose(value: Value) {
    if (value === state.value && value !== shown()) link.heard(model())
    link.set(value)
    link.commit()
  }

  return { edit: link, value: shown, choose }
}
