import type { Core } from '../store/core'
import type { PresetState } from '../store/presets'
import { loadValues, saveValues } from '../store/values'
import { VERSION, type SavedControls } from './format'

/** Values and presets. `onlyChanged` leaves out untouched values, so that new defaults reach them. */
export const takeSnapshot = (
  core: Core,
  { all, current }: PresetState,
  onlyChanged = false,
): SavedControls => ({
  version: VERSION,
  values: saveValues(core, onlyChanged),
  off: [...core.off],
  presets: Object.fromEntries(all),
  preset: current.value,
})

/** Lays saved data over the store. What the data does not name stays as it is. */
export function applySnapshot(
  core: Core,
  { all, current }: PresetState,
  saved: SavedControls,
  isStep: boolean,
): void {
  for (const [name, values] of Object.entries(saved.presets ?? {})) all.set(name, values)
  if (all.has(saved.preset!)) current.value = saved.preset
  if (saved.off) core.off.clear()
  for (const path of saved.off ?? []) core.off.add(path)
  for (const [path, isOpen] of Object.entries(saved.folders ?? {})) {
    const node = core.nodes.get(path)
    if (node?.kind === 'folder') node.open = isOpen
    core.opened.set(path, isOpen)
  }
  loadValues(core, saved.values, isStep)
  core.onTouch?.()
}
