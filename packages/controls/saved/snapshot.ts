import { isFileRef } from '../data/file-refs'
import { messageOf } from '../data/same'
import type { Core } from '../store/core'
import { openFolder } from '../store/folder'
import { holderOf } from '../store/step'
import type { ChangeSource, SavedValues } from '../store/types'
import { loadStep, saveValues, upgradeValues } from '../store/values'
import { VERSION, readSaved, type SavedControls } from './format'

/** Why the control that is here cannot take a value, if the value is not even of its kind. */
function objectionTo(core: Core, key: string, saved: unknown): Error | undefined {
  try {
    // An export names its files without holding them, which is no reason to refuse the rest.
    if (!isFileRef(saved)) holderOf(core, key)?.fit(saved)
  } catch (cause) {
    // Nor is a choice that is not on offer today.
    if (!(cause instanceof RangeError))
      return new TypeError(`Cannot load "${key}": ${messageOf(cause)}`, { cause })
  }
  return undefined
}

export function exportControls(core: Core): string {
  const { off, presets, current, properties } = core.saved
  const values = saveValues(core)
  const unused = Object.keys(values).filter((key) => objectionTo(core, key, values[key]))
  const saved: SavedControls = {
    version: VERSION,
    values,
    unused: unused.length ? unused : undefined,
    off: [...off.keys()],
    presets: Object.fromEntries(presets),
    preset: current.get('preset'),
    properties: properties.size ? Object.fromEntries(properties) : undefined,
  }
  return JSON.stringify(saved, null, 2)
}

/** Loads all that is saved but the values and the history. */
export function loadSettings(core: Core, saved: Partial<SavedControls>): void {
  const { presets = {}, preset, off = [], folders = {} } = saved
  for (const [name, values] of Object.entries(presets)) core.write('presets', name, values)
  if (core.saved.presets.has(preset!)) core.write('current', 'preset', preset)
  for (const path of off) core.write('off', path, true)
  for (const [path, isOpen] of Object.entries(folders)) openFolder(core, path, isOpen)
}

/** Notes the properties of controllers that are yet to come, perhaps under other names. */
export function loadProperties(core: Core, { properties = {} }: SavedControls): void {
  const known = new Set([...core.saved.properties].flat())
  for (const [path, former] of Object.entries(properties))
    if (!known.has(path) && !known.has(former)) core.write('properties', path, former)
}

/** Lays an export over the store. What it does not name stays as it is. */
export function importControls(core: Core, json: string, source: ChangeSource): void {
  const saved = readSaved(json)
  const { values, unused, off, presets = {} } = saved
  const upgrade = (each: SavedValues) => upgradeValues(core, each, saved.properties)
  const entries = Object.entries(upgrade(values))
  for (const [key, value] of entries) {
    const objection = !unused?.includes(key) && objectionTo(core, key, value)
    if (objection) throw objection
  }

  for (const [name, each] of Object.entries(presets)) presets[name] = upgrade(each)
  loadProperties(core, saved)
  for (const path of core.saved.off.keys()) if (off && !off.includes(path)) core.write('off', path)
  loadSettings(core, saved)
  loadStep(core, entries, source)
}
