import { useHold } from '../../../primitives'
import type { Picker } from '../../root/context'

/** The edits of an app's component. One that is still open when it unmounts, or the root is locked, commits. */
export function useOwnEdit(picker: Picker) {
  let commitBefore: unknown
  const hold = useHold({
    ...picker,
    // Once another part has committed, an edit that is open is that part's.
    commit: () => picker.lastCommit.value === commitBefore && picker.commit(),
    cancel() {},
  })
  /** Stops watching for the unmount. */
  const letGo = () => hold.end('cancel')

  return {
    isOpen: () => hold.isHeld.value && picker.lastCommit.value === commitBefore,
    step(change: () => void) {
      commitBefore = picker.lastCommit.value
      hold.begin()
      change()
    },
    commit() {
      letGo()
      picker.commit()
    },
    cancel() {
      letGo()
      picker.cancel()
    },
  }
}
