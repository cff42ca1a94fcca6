// The first release reads a GUI controller's value under its property, and later ones under its name.
// So storage has it under both, and the store never sees the copy under the property.
import type { SavedValues } from '../store/types'
import type { SavedControls } from './format'

type Properties = NonNullable<SavedControls['properties']>

/** Each path that has a copy, with the key of that copy. Another control's path is never such a key. */
export const copiesIn = (properties: Properties = {}): [path: string, copy: string][] =>
  Object.entries(properties).filter(([, copy]) => !Object.hasOwn(properties, copy))

export const mapPresets = (
  { presets = {} }: Partial<SavedControls>,
  change: (preset: SavedValues) => SavedValues,
): Record<string, SavedValues> =>
  Object.fromEntries(Object.entries(presets).map(([name, preset]) => [name, change(preset)]))

/** What is stored, as the store has it. `properties` stand in for those that an older release dropped. */
export function withoutCopies(
  saved: Partial<SavedControls>,
  properties = saved.properties,
): Partial<SavedControls> {
  const pathOf = new Map(copiesIn(properties).map(([path, copy]) => [copy, path]))
  const own = <Value>(all: Record<string, Value> = {}) =>
    Object.fromEntries(Object.entries(all).filter(([key]) => !pathOf.has(key)))
  // A program may have saved a preset under the properties alone.
  const byPath = (preset: SavedValues) =>
    Object.fromEntries(Object.entries(preset).map(([key, each]) => [pathOf.get(key) ?? key, each]))
  return {
    ...saved,
    values: own(saved.values),
    presets: mapPresets(saved, (preset) => ({ ...byPath(preset), ...own(preset) })),
    revisions: { ...saved.revisions, values: own(saved.revisions?.values) },
  }
}
