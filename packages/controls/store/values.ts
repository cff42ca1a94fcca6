import { isFileRef } from '../saved/file-refs'
import type { ControlState } from './control'
import type { Core } from './core'
import { restoreValue } from './kept'
import { messageOf } from './same'
import type { SavedValues } from './types'

/** The values in saved form, with those of controls that are not here now. */
export function saveValues(core: Core, onlyChanged = false): SavedValues {
  const values = new Map<string, unknown>()
  for (const node of core.nodes.values()) {
    if (node.kind === 'folder' || !node.isSaved) continue
    if (!onlyChanged || !node.isSame(node.value, node.initial))
      values.set(node.path, node.toSaved(node.value))
  }
  for (const [path, { saved }] of core.kept) values.set(path, saved)
  // Unlike assignment, this makes `__proto__` a key like every other.
  return Object.fromEntries(values)
}

/** Throws if a control that is here refuses its value. */
export function checkValues(core: Core, values: SavedValues): void {
  for (const [path, saved] of Object.entries(values)) {
    const control = core.controlAt(path)
    try {
      // An export names its files without holding them, which is no reason to refuse the rest.
      if (control?.isSaved && !isFileRef(saved)) control.readSaved(saved, true)
    } catch (cause) {
      throw new TypeError(`Cannot load "${path}": ${messageOf(cause)}`, { cause })
    }
  }
}

/** Sets the controls that are here, and keeps the other values for when theirs come. */
export function loadValues(core: Core, values: SavedValues, isStep = true): void {
  const ready = new Map<ControlState, unknown>()
  for (const [path, saved] of Object.entries(values)) {
    const control = core.controlAt(path)
    core.kept.delete(path)
    if (
      control?.isSaved &&
      control.attempt(() => ready.set(control, control.readSaved(saved, true)))
    )
      continue
    core.kept.set(path, { saved })
    if (control) restoreValue(control, false)
  }
  core.write(ready, isStep)
}
