import type { Core } from './core'
import { holderOf, runStep } from './step'
import type { ChangeSource, SavedValues } from './types'

/** Entries by key. `undefined` sends a control back to its default. */
export type Entries = [key: string, saved: unknown][]

/** The value of every control, mounted or not, in saved form. */
export function saveValues(core: Core): SavedValues {
  const values = new Map<string, unknown>()
  for (const [key, control] of core.holders) {
    if (control.isSaved) values.set(key, control.toSaved(control.value))
  }
  for (const [key, saved] of core.saved.values) {
    if (!core.editing.has(core.holders.get(key)!)) values.set(key, saved)
  }
  // Unlike assignment, this makes `__proto__` a key like every other.
  return Object.fromEntries(values)
}

/** Gives values from outside the paths that their controls have today. */
export const upgradeValues = (
  core: Core,
  values: SavedValues,
  properties?: Record<string, string>,
): SavedValues => core.former?.upgrade(values, properties) ?? values

/** Writes entries, and shows them in the controls that are here and not in a gesture. */
export function loadEntries(core: Core, entries: Entries, source: ChangeSource): void {
  // All entries first: a listener may add a control, or change the options of one.
  for (const [key, saved] of entries) core.write('values', key, saved)
  for (const [key] of entries) {
    const control = holderOf(core, key)
    if (control && !core.editing.has(control)) control.restore(source)
  }
}

/** The same as one step, in which a value that is its control's default makes no entry. */
export function loadStep(core: Core, entries: Entries, source: ChangeSource): void {
  const keys = entries.map(([key]) => key)
  const own: Entries = entries.map(([key, saved]) => [
    key,
    holderOf(core, key)?.isInitial(saved) ? undefined : saved,
  ])
  runStep(core, keys, source, () => loadEntries(core, own, source))
}

export const resetKeys = (core: Core, keys: Iterable<string>, source: ChangeSource): void =>
  loadStep(
    core,
    [...new Set(keys)].map((key) => [key, undefined]),
    source,
  )
