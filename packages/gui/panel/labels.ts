import type { Host, SavedValues } from '../../controls'
import type { Moves, Named } from './moves'

/** The former path of each name, and the other way round. */
export class Properties {
  readonly #names = new Map<string, string[]>()

  constructor(private readonly formers: ReadonlyMap<string, string>) {
    for (const [name, former] of formers)
      this.#names.set(former, [...(this.#names.get(former) ?? []), name])
  }

  /** The other names with a controller's former path: the one on record, or else today's. */
  namesBeside({ control: { path }, former }: Named): string[] {
    return this.#names.get(this.formers.get(path) ?? former)?.filter((name) => name !== path) ?? []
  }
}

/** An entry that is in storage, but not in the store. */
interface Aside {
  entry: unknown
  /** For a controller that was destroyed, the object that it edited. */
  holder?: WeakRef<object>
}

/**
 * Carries a controller's value over to a new name. The store's `properties` give each name's former
 * path. Names with the same one are one controller's, and the value that was written last counts.
 */
export class Labels {
  readonly #aside = new Map<string, Aside>()
  #cached?: Properties

  constructor(private readonly host: Host) {
    host.subscribe((event) => {
      if (event.type !== 'entry') return
      if (event.section === 'properties') this.#cached = undefined
      const aside = event.section === 'values' && this.#aside.get(event.key)
      if (aside) aside.entry = event.value
    })
  }

  get #properties(): Properties {
    return (this.#cached ??= new Properties(this.host.entries('properties')))
  }

  #entryOf(path: string): unknown {
    return this.host.entries('values').get(path) ?? this.#aside.get(path)?.entry
  }

  #revisionOf(path: string): number {
    return this.host.revisionOf('values', path) ?? (this.#entryOf(path) === undefined ? -1 : 0)
  }

  /** The other names that a controller has had. A name that is in use is another controller's. */
  #aliasesOf(row: Named, properties = this.#properties): string[] {
    const names = properties.namesBeside(row)
    const isOthers = (name: string) => {
      const holder = this.#aside.get(name)?.holder
      return this.host.has(name) || (holder && holder.deref() !== row.holder)
    }
    return names.some(isOthers) ? [] : names
  }

  /** The name under which a controller's value was written last. */
  latestFor(row: Named): string {
    const later = (one: string, other: string) =>
      this.#revisionOf(other) > this.#revisionOf(one) ? other : one
    return this.#aliasesOf(row).reduce(later, row.control.path)
  }

  /** Finds the keys that are other names of these controllers. */
  movesIn(rows: Named[], keys: Iterable<string>, properties?: Properties): Moves {
    const saved = new Set(keys)
    const moves: Moves = new Map()
    for (const row of rows)
      for (const name of this.#aliasesOf(row, properties))
        if (saved.has(name)) moves.set(name, row.control.path)
    return moves
  }

  /** Adds the values of other names under today's. Those stay, as their controller may yet come. */
  completed(rows: Named[], values: SavedValues): SavedValues {
    const moves = [...this.movesIn(rows, Object.keys(values))]
    return { ...Object.fromEntries(moves.map(([name, path]) => [path, values[name]])), ...values }
  }

  /** Notes the entry of a controller that is being destroyed, in case it comes back under a new name. */
  leave({ control: { path }, holder }: Named): void {
    this.#aside.set(path, { entry: this.#entryOf(path), holder: new WeakRef(holder) })
  }

  /** Gives a controller the latest value of all its names. Returns whether it has to show that. */
  takeOver(row: Named): boolean {
    const { host } = this
    const aside = this.#aside
    const { path } = row.control
    const latest = this.latestFor(row)
    // It came late, and another controller was taken for it.
    const wasSetAside = aside.has(path) && !aside.get(path)!.holder
    const isNew = latest !== path || wasSetAside
    if (isNew) {
      host.write('values', path, this.#entryOf(latest))
      // Or a reset that follows would look like no change, and the other name would stay the latest.
      host.flush()
    }
    if (wasSetAside) aside.delete(path)

    for (const name of this.#aliasesOf(row)) {
      aside.set(name, { ...aside.get(name), entry: this.#entryOf(name) })
      host.forget('values', name)
    }
    // After a controller is destroyed, its object still holds the value, or a newer one.
    if (!isNew || !aside.get(latest)?.holder) return isNew
    this.leave(row)
    host.forget('values', path)
    return false
  }

  /** Writes down the former path of each name. Other names of a controller move along with it. */
  record(rows: Named[]): void {
    const { host } = this
    const taken = new Set(rows.map(({ former }) => former))
    const next = new Map<string, string>()
    // A name whose former path goes to another controller is left with its own.
    for (const [name, former] of host.entries('properties'))
      if (taken.has(former)) next.set(name, name)
    for (const row of rows) {
      const { path } = row.control
      for (const name of this.#aliasesOf(row)) next.set(name, row.former)
      if (path !== row.former || host.entries('properties').has(path)) next.set(path, row.former)
    }
    for (const [name, former] of next) host.write('properties', name, former)
  }
}
