import { provide } from 'vue'
import { showsEmpty, tokenOf, usePendingCopy } from '../../../primitives'
import { useColorModel } from '../../model/model'
import type { InvalidValue } from '../../model/state/types'
import { PICKER, type Picker } from '../../root/context'
import { createPicker } from '../../root/picker'

function copyColor({ state }: Pick<Picker, 'state'>, apply: Picker['set']) {
  const snapshot = state.snapshot.value
  apply(showsEmpty(snapshot) ? null : snapshot.tint, snapshot)
}

/** Gives the parts below a copy of the root's color, which reaches the root only through `accept`. */
export function usePendingColor(root: Picker, preview: (value: unknown) => void) {
  let isSetUp = false

  // The root has told the app already what is wrong with its own props and its own token.
  function passOn(invalid: InvalidValue) {
    if (isSetUp && invalid.value !== tokenOf(root.state.snapshot.value)?.text) root.refuse(invalid)
  }

  const { copy, accept } = usePendingCopy({
    state: root.state.snapshot,
    // The props as they are now give the model's shape. Later changes come through the root's state.
    createCopy: (emit) =>
      useColorModel(
        { ...root.props },
        {
          format: () => root.chosenFormat.value ?? 'hexa',
          lastRead: root.lastRead.value,
          emit: (event, value) =>
            event === 'invalid' ? passOn(value as InvalidValue) : emit(event, value),
        },
      ),
    copyIn: (model) => copyColor(root, model.set),
    copyOut: (model) => copyColor(model, root.apply),
    // A token that takes on another theme's color is still the same value.
    isSameValue: (now, before) => !!tokenOf(now) && tokenOf(now)!.text === tokenOf(before)?.text,
    preview,
  })
  isSetUp = true

  // Recent colors are those that were accepted.
  const picker = createPicker(root, { ...copy, lastCommit: root.lastCommit })
  provide(PICKER, picker)
  return { picker, accept }
}
