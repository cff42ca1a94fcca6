import { onUnmounted, provide, watch } from 'vue'
import { PICKER, type Picker } from '../../root/context'
import { createPicker } from '../../root/picker'
import { useColorModel } from '../../model/model'
import type { InvalidValue } from '../../model/state/types'

function copyColor({ state }: Pick<Picker, 'state'>, apply: Picker['apply']) {
  const snapshot = state.snapshot.value
  apply(snapshot.isEmpty ? null : snapshot.tint, snapshot)
}

/** Gives the parts below a copy of the root's color, which reaches the root only through `accept`. */
export function usePendingColor(root: Picker, preview: (value: unknown) => void) {
  let isPending = false
  let wasPendingAtStart = false
  let isFollowing = false
  let isEditable = false
  // The props as they are now give the model's shape. Later changes come through the root's state.
  const model = useColorModel(
    { ...root.props },
    {
      format: () => root.chosenFormat.value ?? 'hexa',
      like: root.written.value,
      emit(event, value) {
        // What is wrong with the root's own props, the root has told already.
        if (event === 'invalid' && isEditable) {
          const invalid = value as InvalidValue
          if (invalid.value !== root.state.snapshot.value.text) root.refuse(invalid)
        }
        // An edit that was given up leaves nothing for OK to accept.
        if (event === 'valueStart') wasPendingAtStart = isPending
        if (event === 'valueCancel') isPending = wasPendingAtStart
        if (event !== 'update:modelValue' || (isFollowing && !isPending)) return
        isPending = true
        preview(value)
      },
    },
  )

  /** Drops what is pending. */
  function followRoot() {
    isFollowing = true
    copyColor(root, model.set)
    model.commit()
    isFollowing = isPending = false
  }

  followRoot()
  isEditable = true
  // A token that takes on another theme's color is still the same value.
  watch(
    root.state.snapshot,
    ({ text }, before) => (text && text === before.text && isPending) || followRoot(),
  )
  // Last of all, since a part that unmounts may still commit.
  onUnmounted(followRoot)

  // Recent colors are those that were accepted.
  const picker = createPicker(root, { ...model, lastCommit: root.lastCommit })
  provide(PICKER, picker)

  function accept() {
    if (isPending) copyColor(model, root.apply)
    isPending = false
  }

  return { picker, accept }
}
