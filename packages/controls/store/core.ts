import { shallowReactive, toRaw } from 'vue'
import { FileRefs } from '../data/file-refs'
import { isSame } from '../data/same'
import type { ControlType } from '../plugin/define'
import type { ControlState } from './control'
import type { Section, Sections, StoreEvent } from './events'
import type { FolderState } from './folder'
import type { Deferral } from './deferral'
import type { Departure } from './departure'
import type { SavedValues } from './types'

const section = <Entry>(): ReadonlyMap<string, Entry> => shallowReactive(new Map())

/** The state that the nodes of one store share, and the stream that reports each change of it. */
export class Core {
  nextId = 0
  readonly types: ControlType[] = []
  readonly nodes = shallowReactive(new Map<string, ControlState | FolderState>())
  /** The controls, by the key of their entry in `values`. */
  readonly holders = shallowReactive(new Map<string, ControlState>())
  /** Only `write` changes these. */
  readonly saved: { [Name in Section]: ReadonlyMap<string, Sections[Name]> } = {
    values: section(),
    off: section(),
    presets: section(),
    folders: section(),
    current: section(),
    properties: section(),
    history: section(),
  }
  readonly files = new FileRefs()
  /** Only in a store whose edits wait for Apply. */
  deferral?: Deferral
  /** The controls in a gesture. */
  readonly editing = new Set<ControlState>()
  /** What changed controls were like when they left: for each key, one for each default. */
  readonly departures = new Map<string, Departure[]>()
  /** Whether its values outlast a reload. */
  isStored = false
  /** Where each path stood among its siblings, so that it comes back there. */
  readonly ranks = new Map<string, number>()
  /** What gives the CSS of the edits that belong to the page's own rules. */
  readonly ruleEdits = new Set<() => string[]>()
  /** For readers whose paths were others in the first release. */
  former?: FormerPaths
  #listeners: ((event: StoreEvent) => void)[] = []

  subscribe(listener: (event: StoreEvent) => void): () => void {
    this.#listeners = [...this.#listeners, listener]
    return () => void (this.#listeners = this.#listeners.filter((each) => each !== listener))
  }

  report(event: StoreEvent): void {
    for (const listener of this.#listeners) listener(event)
  }

  /** An entry, untracked: an effect that only writes must not come to depend on it. */
  peek<Name extends Section>(name: Name, key: string): Sections[Name] | undefined {
    return toRaw(this.saved[name]).get(key)
  }

  /** The one place where anything saved changes. `undefined` deletes the entry. */
  write<Name extends Section>(name: Name, key: string, value?: Sections[Name]): void {
    if (isSame(this.peek(name, key), value)) return
    const entries = this.saved[name] as Map<string, unknown>
    if (value === undefined) entries.delete(key)
    else entries.set(key, value)
    this.report({ type: 'entry', section: name, key, value })
  }

  endGestures(): void {
    for (const control of [...this.editing]) control.commit()
  }
}

export interface FormerPaths {
  /** Gives saved values under today's paths. An export brings its own `properties`. */
  upgrade(values: SavedValues, properties?: Record<string, string>): SavedValues
  /** Gives the node that once had this path. */
  find(path: string): ControlState | FolderState | undefined
}
