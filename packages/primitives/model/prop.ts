import { customRef, shallowRef, watch, type Ref } from 'vue'
import { usePassed } from '../fragile/passed'
import { onFirstUse } from '../part/first-use'

/** Vue's `useModel` for a prop with a name of one word, with no watcher until it is first written. */
export function usePropModel<Props, Name extends keyof Props & string>(
  props: Props,
  name: Name,
  emit: (event: `update:${Name}`, value: never) => void,
): Ref<Props[Name]> {
  const passed = usePassed()
  /** Without a `v-model`, what was written holds until the prop changes. */
  const own = shallowRef<[Props[Name]]>()
  const followProp = onFirstUse(() =>
    watch(
      () => props[name],
      () => (own.value = undefined),
      { flush: 'sync' },
    ),
  )
  const get = () => (own.value ? own.value[0] : props[name])
  let last: Props[Name] | undefined

  function set(value: Props[Name]) {
    // The parent may not have rendered the last write yet, and then this one takes it back.
    if (value === get() && value === (last ?? value)) return
    last = value
    if (!(name in passed() && `onUpdate:${name}` in passed())) {
      followProp()
      own.value = [value]
    }
    emit(`update:${name}`, value as never)
  }

  return customRef(() => ({ get, set }))
}
