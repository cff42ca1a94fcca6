import { markRaw } from 'vue'
import { hostOf, isHere, pathIn } from '../../controls'
import type { Controls, Edit, FolderState, Host, SavedValues } from '../../controls'
import { Labels, Properties } from './labels'
import { formerMoves, moved, type Moves, type Named } from './moves'

/** The store wants each key once, where lil-gui lets names repeat. */
export function freeKey(name: string, isTaken: (key: string) => unknown): string {
  let key = name
  for (let count = 2; isTaken(key); count++) key = `${name} ${count}`
  return key
}

const byStore = /* @__PURE__ */ new WeakMap<Controls, Names>()

/** All GUIs of a store share one, as they share its paths. */
export function namesOf(store: Controls): Names {
  if (!byStore.has(store)) byStore.set(store, new Names(hostOf(store)))
  return byStore.get(store)!
}

/** Finds what was saved for controllers under their former paths or other names, and moves it. */
export class Names {
  /** By their former paths. */
  readonly #rows = new Map<string, Named>()
  /** The selects that `options()` made, by the former paths of the controllers that they replaced. */
  readonly #heirs = new Map<string, Named>()
  /** The controllers that show another key's entry until the names are settled, with that key. */
  readonly #borrowed = new Map<Named, string>()
  /** What waits for the names to be known. */
  #waiting: (() => void)[] = []
  readonly #labels: Labels

  constructor(readonly host: Host) {
    // A program may keep its GUI in reactive state.
    markRaw(this)
    this.#labels = new Labels(host)
    host.setFormerPaths({
      find: (former) => {
        const control = this.#rows.get(former)?.control
        return control && isHere(control) ? control : undefined
      },
      upgrade: (values, properties) => {
        this.settle()
        this.#migrate()
        return this.#upgrade(
          values,
          properties && new Properties(new Map(Object.entries(properties))),
        )
      },
    })
  }

  /** Gives the path that the first release would have. */
  formerPath(folder: FolderState, name: string): string {
    const isTaken = (key: string) => {
      if (this.#rows.has(pathIn(folder, key))) return true
      const node = folder.child(key)
      return node && ![...this.#rows.values()].some(({ control }) => control === node)
    }
    return pathIn(folder, freeKey(name, isTaken))
  }

  enter(row: Named): void {
    this.#rows.set(row.former, row)
  }

  leave(row: Named, heir?: Named): void {
    if (this.#rows.get(row.former) !== row) return
    this.#rows.delete(row.former)
    this.#borrowed.delete(row)
    for (const [former, each] of this.#heirs) if (each === row) this.#heirs.delete(former)
    if (!heir) this.#labels.leave(row)
    else if (!this.#heirs.has(row.former)) this.#heirs.set(row.former, heir)
  }

  /** The entry to start from until the names are settled, so that a program reads it at once. */
  entryFor(row: Named, isNamed: boolean): string {
    const { path } = row.control
    const { host } = this
    const inherited = this.#inherited.filter(({ control }) => control === row.control)
    const legacy = [row, ...inherited].find(
      (each) => host.isLegacy(each.former) && this.#isFormerNewer(each) !== false,
    )?.former
    const isOthers = host.isLegacy(path) && this.#rows.has(path)
    const key = legacy ?? (isOthers ? row.former : isNamed ? this.#labels.latestFor(row) : path)
    if (key === path) this.#borrowed.delete(row)
    else this.#borrowed.set(row, key)
    return key
  }

  /** A controller has got this path, so what is saved under it is no other's. */
  claim(path: string): void {
    for (const [row, key] of [...this.#borrowed])
      if (key === path && row.control.restorer.isActive)
        row.control.restorer.restoreQuietly(this.entryFor(row, true))
  }

  /** Runs after the chains of calls that name the new controllers, or when their names are needed. */
  whenSettled(run: () => void): void {
    if (!this.#waiting.length) queueMicrotask(() => this.settle())
    this.#waiting.push(run)
  }

  settleSoon(): void {
    this.whenSettled(() => {})
  }

  settle(): void {
    const waiting = this.#waiting.splice(0)
    if (waiting.length) this.#migrate()
    for (const run of waiting) run()
  }

  get #saved(): Named[] {
    return [...this.#rows.values()].filter(({ control }) => control.isSaved)
  }

  get #inherited(): Named[] {
    const heirs = [...this.#heirs].filter(([former]) => !this.#rows.has(former))
    return heirs.map(([former, { control, holder }]) => ({ former, control, holder }))
  }

  /** Each controller, once for each of its former paths. */
  get #formers(): Named[] {
    return [...this.#inherited, ...this.#rows.values()]
  }

  /** The first release edits only the former path, and the second only the name. */
  #isFormerNewer({ former, control }: Named): boolean | undefined {
    const [old, own] = [former, control.path].map((key) => this.host.revisionOf('values', key))
    if (old === undefined || own === undefined || this.#rows.has(control.path)) return undefined
    // Revision 1 marks an entry of the first release that has only been confirmed.
    if (own <= 1) return old === 0 || undefined
    return own > old ? false : undefined
  }

  #upgrade(values: SavedValues, properties?: Properties): SavedValues {
    const today = moved(values, formerMoves(this.#formers, Object.keys(values)))
    const moves = this.#labels.movesIn(this.#saved, Object.keys(today), properties)
    const own = Object.entries(today).filter(([key]) => !moves.has(key))
    return { ...moved(today, moves), ...Object.fromEntries(own) }
  }

  #migrate(): void {
    const { host } = this
    const [labels, saved, formers] = [this.#labels, this.#saved, this.#formers]
    const moves = this.#migrateValues()
    const touched = new Set([...moves].flat())
    for (const row of saved) if (labels.takeOver(row)) touched.add(row.control.path)

    for (const [name, preset] of [...host.entries('presets')]) {
      const isFormerNewer = () => host.revisionOf('presets', name) === 0 || undefined
      const today = moved(preset, formerMoves(formers, Object.keys(preset), { isFormerNewer }))
      host.write('presets', name, labels.completed(saved, today))
    }
    for (const [key, path] of this.#movesIn([...host.entries('off').keys()])) {
      host.write('off', key)
      host.write('off', path, true)
    }
    this.#migrateHistory(moves)
    labels.record(saved)

    for (const row of this.#rows.values()) {
      const { control, former } = row
      host.confirm(control.path)
      // What is left there is a copy that storage keeps for the first release.
      if (!host.has(former) && !host.entries('properties').has(former))
        host.forget('values', former)
      const wasBorrowed = this.#borrowed.has(row) && control.restorer.isActive
      if (control.isSaved && (touched.has(control.path) || wasBorrowed))
        control.restorer.restoreQuietly()
    }
    this.#borrowed.clear()
  }

  #movesIn(keys: string[]): Moves {
    return new Map([
      ...this.#labels.movesIn(this.#saved, keys),
      ...formerMoves(this.#formers, keys),
    ])
  }

  get #editedPaths(): string[] {
    return [...this.host.entries('history').values()].flat(2).map(({ path }) => path)
  }

  #migrateValues(): Moves {
    const { host } = this
    const values = Object.fromEntries(host.entries('values'))
    // Where the first release has reset a value, only its history shows that.
    const reset = this.#editedPaths.filter((key) => !host.has(key) && !Object.hasOwn(values, key))
    const moves = formerMoves(this.#formers, [...Object.keys(values), ...reset], {
      isLegacy: host.isLegacy,
      isFormerNewer: (row) =>
        reset.includes(row.former) ? host.isLegacy(row.control.path) : this.#isFormerNewer(row),
    })
    const upgraded = new Map(Object.entries(moved(values, moves)))
    for (const [key, path] of moves) if (reset.includes(key)) upgraded.delete(path)
    for (const key of new Set([...moves].flat())) host.write('values', key, upgraded.get(key))
    return moves
  }

  #migrateHistory(known: Moves): void {
    const moves = new Map([...this.#movesIn(this.#editedPaths), ...known])
    const move = (edit: Edit) => ({ ...edit, path: moves.get(edit.path) ?? edit.path })
    for (const [stack, steps] of [...this.host.entries('history')]) {
      const renamed = steps.map((step) => step.map(move))
      this.host.write('history', stack, renamed)
    }
  }
}
