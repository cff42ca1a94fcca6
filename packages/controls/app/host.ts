import { readSaved } from '../saved/format'
import type { ControlType } from '../plugin/define'
import { idOf } from '../saved/ledger'
import { revisionsOf } from '../saved/revisions'
import { loadProperties } from '../saved/snapshot'
import type { ControlState } from '../store/control'
import type { FormerPaths } from '../store/core'
import type { Section, Sections, StoreEvent } from '../store/events'
import { isHere, pathIn } from '../store/node'
import type { FolderOptions, SavedValues } from '../store/types'
import { loadEntries, upgradeValues } from '../store/values'
import { rootOf, type Controls } from './store'

/** What the readers and transports of the layer above may do with a store, beyond its public API. */
export interface Host {
  /** The store's own types. */
  readonly types: ControlType[]
  /** The stream of changes. */
  subscribe(listener: (event: StoreEvent) => void): () => void
  entries<Name extends Section>(section: Name): ReadonlyMap<string, Sections[Name]>
  write<Name extends Section>(section: Name, key: string, value?: Sections[Name]): void
  /** Whether a control that is here saves under this key. */
  has(key: string): boolean
  /** How late an entry was written or deleted, if that is known. */
  revisionOf(section: Section, key: string): number | undefined
  /** Takes an entry out of this store alone, and leaves it in storage. */
  forget(section: Section, key: string): void
  /** Like the control's `remove`, but what has been stored for it stays there, for the next load. */
  dismiss(control: ControlState): void
  /** Gives a control that is not rendered yet a free key. */
  rename(control: ControlState, key: string): void
  /** Gives the top folder, which nobody adds, its options. */
  configure(options: FolderOptions): void
  /** Whether a value was stored by the first release, and not written since. */
  isLegacy(key: string): boolean
  /** Says that such a value is under today's path. */
  confirm(key: string): void
  /** Has what was written saved without the usual wait. */
  flush(): void
  setFormerPaths(former: FormerPaths): void
  /** Loads the values of saved text, as no step. Gives them as they were, and under today's paths. */
  load(text: string): [given: SavedValues, upgraded: SavedValues]
  endGestures(): void
}

export function hostOf(store: Controls): Host {
  const root = rootOf(store)
  const { core } = root
  const revisions = revisionsOf(core)
  const revisionOf: Host['revisionOf'] = (section, key) => revisions.get(idOf({ section, key }))
  const isLegacy = (key: string) => revisionOf('values', key) === 0
  // Without a word, so that what has saved it keeps it.
  const forget: Host['forget'] = (section, key) =>
    void (core.saved[section] as Map<string, unknown>).delete(key)
  return {
    types: core.types,
    subscribe: (listener) => core.subscribe(listener),
    entries: (section) => core.saved[section],
    write: (section, key, value) => core.write(section, key, value),
    has: (key) => core.holders.has(key),
    revisionOf,
    forget,
    dismiss(control) {
      if (!isHere(control)) return
      control.commit()
      forget('values', control.savedAs)
      control.remove()
    },
    rename(control, key) {
      const { parent } = control
      parent.unlist(control)
      control.key = key
      control.path = pathIn(parent, key)
      parent.list(control)
    },
    configure: (options) => void (root.uses.value = [{ options }]),
    isLegacy,
    confirm(key) {
      if (!isLegacy(key)) return
      revisions.set(idOf({ section: 'values', key }), 1)
      core.report({ type: 'confirm', key })
    },
    flush: () => core.report({ type: 'flush' }),
    setFormerPaths: (former) => void (core.former = former),
    load(text) {
      const saved = readSaved(text)
      const { values, properties } = saved
      core.isStored = true
      const upgraded = upgradeValues(core, values, properties)
      loadProperties(core, saved)
      loadEntries(core, Object.entries(upgraded), 'code')
      return [values, upgraded]
    },
    endGestures: () => core.endGestures(),
  }
}
