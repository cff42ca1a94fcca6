import { isSame } from '../data/same'
import type { Edit, Section } from '../store/events'
import { VERSION, type SavedControls } from './format'

/** An entry as it is stored. One that was deleted keeps its revision, so that it stays deleted. */
export interface Row {
  section: Section
  key: string
  value: unknown
  /** 0 for what the first release wrote. */
  revision: number
}

/** Stored controls as rows, which two tabs can merge one by one. */
export type Ledger = Map<string, Row>

export const idOf = ({ section, key }: Pick<Row, 'section' | 'key'>): string => `${section}:${key}`

export function deleted(id: string): Row {
  const [section] = id.split(':', 1) as [Section]
  return { section, key: id.slice(section.length + 1), value: undefined, revision: 0 }
}

export function toLedger(saved: Partial<SavedControls> = {}): Ledger {
  const {
    values,
    off = [],
    presets,
    folders,
    preset,
    properties,
    undo,
    redo,
    revisions = {},
  } = saved
  const sections: Record<Section, object | undefined> = {
    presets,
    current: { preset },
    off: Object.fromEntries(off.map((path) => [path, true])),
    folders,
    properties,
    history: { undo, redo },
    values,
  }
  const ledger: Ledger = new Map()
  for (const section of Object.keys(sections) as Section[]) {
    const entries = new Map(Object.entries(sections[section] ?? {}))
    const numbers = new Map(Object.entries(revisions[section] ?? {}))
    for (const key of new Set([...entries.keys(), ...numbers.keys()])) {
      const row = { section, key, value: entries.get(key), revision: numbers.get(key) ?? 0 }
      ledger.set(idOf(row), row)
    }
  }
  return ledger
}

export function fromLedger(ledger: Ledger): SavedControls {
  const rows = [...ledger.values()]
  const pick = <Value>(name: Section, field: 'value' | 'revision' = 'value') =>
    Object.fromEntries(
      rows
        .filter((row) => row.section === name && row[field] !== (field === 'value' ? undefined : 0))
        .map((row) => [row.key, row[field] as Value]),
    )
  const revised = new Set(rows.filter(({ revision }) => revision).map(({ section }) => section))
  const revisions = [...revised].map((name) => [name, pick(name, 'revision')])
  const properties = pick<string>('properties')
  return {
    version: VERSION,
    values: pick('values'),
    off: Object.keys(pick('off')),
    presets: pick('presets'),
    ...pick<string>('current'),
    folders: pick('folders'),
    properties: Object.keys(properties).length ? properties : undefined,
    ...pick<Edit[][]>('history'),
    revisions: revised.size ? Object.fromEntries(revisions) : undefined,
  }
}

/**
 * Brings `stored` up to date with this tab's `changes`, and with each row that it `knows` in a later
 * revision: browsers do not lock storage, so another tab may have written without seeing that row.
 * Gives whether there is anything to save.
 */
export function merge(stored: Ledger, knows: Ledger, changes: Ledger): boolean {
  let isNew = false
  function put(id: string, row: Row) {
    stored.set(id, row)
    isNew = true
  }
  for (const [id, row] of knows) if (row.revision > (stored.get(id)?.revision ?? -1)) put(id, row)
  for (const [id, row] of changes) {
    const { value, revision = 0 } = stored.get(id) ?? {}
    // By the clock, so that it also outranks what a tab knows from before storage was cleared.
    if (!isSame(value, row.value)) put(id, { ...row, revision: Math.max(Date.now(), revision + 1) })
  }
  return isNew
}
