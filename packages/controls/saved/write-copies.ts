import type { SavedValues } from '../store/types'
import { copiesIn, mapPresets } from './copies'
import type { SavedControls } from './format'
import { fromLedger, idOf, type Ledger } from './ledger'

/** A later ledger's rows replace an earlier one's. */
export function propertiesIn(...ledgers: Ledger[]): Record<string, string> {
  const properties = new Map<string, string>()
  for (const ledger of ledgers)
    for (const { section, key, value } of ledger.values()) {
      if (section !== 'properties') continue
      if (value === undefined) properties.delete(key)
      else properties.set(key, value as string)
    }
  return Object.fromEntries(properties)
}

/** Takes out the rows of keys that have since become those of copies. */
export function dropCopies(ledger: Ledger): void {
  for (const [, key] of copiesIn(propertiesIn(ledger)))
    ledger.delete(idOf({ section: 'values', key }))
}

/** What to store: the rows, and the copies that the first release reads. */
export function withCopies(ledger: Ledger): SavedControls {
  const rowOf = (key: string) => ledger.get(idOf({ section: 'values', key }))
  const revisionOf = (path: string) => rowOf(path)?.revision ?? -1
  // Of a controller's several names, the one that was written last comes last, and so counts.
  const copies = copiesIn(propertiesIn(ledger)).sort(([a], [b]) => revisionOf(a) - revisionOf(b))

  const all = new Map(ledger)
  for (const [path, key] of copies) {
    const row = rowOf(path)
    if (row) all.set(idOf({ section: 'values', key }), { ...row, key })
  }
  function copyInPreset(preset: SavedValues) {
    const held = copies.filter(([path]) => Object.hasOwn(preset, path))
    return { ...preset, ...Object.fromEntries(held.map(([path, key]) => [key, preset[path]])) }
  }
  const saved = fromLedger(all)
  return { ...saved, presets: mapPresets(saved, copyInPreset) }
}
