import { watch } from 'vue'
import type { ControlState } from './control'
import { isSame } from './same'

/** Remembers the value of a control that is leaving, so that it is still saved and can come back. */
export function keepValue(control: ControlState): void {
  const { core, path, value, initial } = control
  if (control.isSaved && !control.isSame(value, initial))
    core.kept.set(path, { saved: control.toSaved(value), left: { initial } })
}

/** Gives a control the value that was kept for its path. `isNew` is for one that is being made. */
export function restoreValue(control: ControlState, isNew = true): void {
  const { core, path } = control
  const kept = core.kept.get(path)
  if (!kept || !control.isSaved) return

  if (kept.left && !control.isSame(kept.left.initial, control.initial)) {
    // Either a bound ref outlived its control, or the program now starts from another value.
    if (isSame(kept.saved, control.toSaved(control.value))) control.initial = kept.left.initial
    core.kept.delete(path)
    return
  }

  function use(value: unknown) {
    const previous = control.value
    core.kept.delete(path)
    if (!isNew) return control.write(value, 'code')
    if (control.isSame(value, previous)) return
    control.put(value)
    // Later, because a listener may use the refs that `useControls` has yet to return.
    queueMicrotask(() => {
      const now = core.controlAt(path)
      if (now?.isSame(now.value, value)) now.announce('change', previous, 'code')
    })
  }

  if (control.attempt(() => control.readSaved(kept.saved, true), use)) return
  // It stays saved: options that are still loading may yet allow it.
  const retry = () => restoreValue(control, false)
  control.scope.run(() => watch(() => control.settings, retry, { once: true }))
}
