import { onMounted, onUpdated, shallowRef, type Ref } from 'vue'
import { labelTextOf } from '../../../primitives'
import type { Picker } from '../../root/context'

/** What the page calls a field, so that its buttons can say which field they belong to. */
export function useFieldName(
  { element }: Picker,
  input: () => HTMLInputElement | null | undefined,
  open: Ref<boolean>,
) {
  const name = shallowRef('')
  /** A label around the field would add the buttons' names to the input's. */
  const isWrapped = shallowRef(false)
  function read() {
    const target = input()
    if (!target) return
    name.value = labelTextOf(target, element.value!)
    isWrapped.value = !!name.value && !!target.closest('label')
  }
  onMounted(read)
  // An open field renders on every move of a drag.
  onUpdated(() => open.value || read())
  return { name, isWrapped, read }
}
