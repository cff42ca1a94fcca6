import { isFileRef } from '../data/file-refs'
import { isObject } from '../data/same'
import type { Core } from '../store/core'
import { idOf, type Ledger } from './ledger'
import type { Fail } from './source'

const DATABASE = 'tintkit-controls'
const STORE = 'files'
/** The pauses, in milliseconds, after which a file that was not there is asked for again. */
const RETRIES = [100, 200, 400, 800, 1600, 3200, 6400, 12_800, 25_600]

const done = <Result>(request: IDBRequest<Result>) =>
  new Promise<Result>((resolve, reject) => {
    request.onsuccess = () => resolve(request.result)
    request.onerror = () => reject(request.error)
  })

async function openDatabase(onClose: () => void): Promise<IDBDatabase> {
  const opening = indexedDB.open(DATABASE, 1)
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE)
  const database = await done(opening)
  database.onclose = database.onversionchange = () => {
    database.close()
    onClose()
  }
  return database
}

const idsIn = (value: unknown): string[] =>
  isFileRef(value) ? [value.file] : isObject(value) ? Object.values(value).flatMap(idsIn) : []

/**
 * Keeps in IndexedDB, under `[storage key, file id]`, the files that the stored rows refer to. No
 * transaction spans the rows and the files, so another tab may see either of them change first.
 */
export function persistFiles(core: Core, key: string, fail: Fail) {
  const { files } = core
  /** The ids that are in the database, or have been asked of it. */
  const stored = new Set<string>()
  /** Which rows referred to files at the last look, and in which revision. */
  let seen = ''
  /** For each file that could not be saved, what takes that message down. */
  const failures = new Map<string, () => void>()
  let opening: Promise<IDBDatabase> | undefined
  const open = () => (opening ??= openDatabase(() => (opening = undefined)))

  async function run<Result>(ask: (files: IDBObjectStore) => IDBRequest<Result>): Promise<Result> {
    const transaction = (await open()).transaction(STORE, 'readwrite')
    const request = ask(transaction.objectStore(STORE))
    // Left to itself it would wait for an answer, which a page that is closing never gets.
    transaction.commit()
    return new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve(request.result)
      transaction.onabort = () => reject(transaction.error)
    })
  }

  function show(id: string, isLoading = false) {
    files.loading[isLoading ? 'add' : 'delete'](id)
    for (const [savedAs, control] of core.holders)
      if (idsIn(core.peek('values', savedAs)).includes(id)) control.restore('code')
  }

  /** The tab that wrote the row may still be writing the file, and may close before it can say so. */
  async function load(id: string) {
    show(id, true)
    for (let misses = 0; stored.has(id); misses++) {
      const file = await run((all) => all.get([key, id])).catch((cause) => {
        fail('Cannot load the saved files')(cause)
        return null
      })
      if (file) files.add(id, file)
      if (file !== undefined || misses === RETRIES.length) break
      // One miss is no reason to tell the user that it is gone.
      if (misses === 1) show(id)
      await new Promise((resolve) => setTimeout(resolve, RETRIES[misses]))
    }
    show(id)
  }

  function dismissFailure(id: string) {
    failures.get(id)?.()
    failures.delete(id)
  }

  const save = (id: string, file: File) =>
    run((all) => all.put(file, [key, id])).then(
      () => dismissFailure(id),
      (cause) => failures.set(id, fail(`Cannot save "${file.name}"`)(cause)),
    )

  /** A tab that had yet to see a row may have deleted its file. */
  async function saveIfGone(id: string, file: File) {
    const count = await run((all) => all.count([key, id])).catch(() => {})
    if (count === 0 && stored.has(id)) save(id, file)
  }

  // Open before a file is chosen, so that saving one takes no round trip.
  const prepare = ({ type }: { type: { holdsFiles?: boolean } }) =>
    type.holdsFiles && open().catch(() => {})
  core.holders.forEach(prepare)
  const unsubscribe = core.subscribe((event) => event.type === 'add' && prepare(event.control))

  return {
    sync(ledger: Ledger) {
      const rows = [...ledger.values()].filter(({ value }) => idsIn(value).length)
      const revisions = JSON.stringify(rows.map((row) => [idOf(row), row.revision]))
      if (revisions === seen) return
      seen = revisions
      const wanted = new Set(rows.flatMap(({ value }) => idsIn(value)))
      for (const id of stored) {
        if (wanted.has(id)) continue
        stored.delete(id)
        dismissFailure(id)
        run((all) => all.delete([key, id])).catch(() => {})
      }
      for (const id of wanted) {
        const file = files.files.get(id)
        const isNew = !stored.has(id)
        stored.add(id)
        if (file) (isNew ? save : saveIfGone)(id, file)
        else if (isNew) load(id)
      }
    },
    stop() {
      unsubscribe()
      stored.clear()
      opening?.then(
        (database) => database.close(),
        () => {},
      )
    },
  }
}
