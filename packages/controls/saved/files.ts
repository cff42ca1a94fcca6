import type { Core } from '../store/core'
import { restoreValue } from '../store/kept'

const DATABASE = 'tintkit-controls'
const STORE = 'files'

const done = <Result>(request: IDBRequest<Result>) =>
  new Promise<Result>((resolve, reject) => {
    request.onsuccess = () => resolve(request.result)
    request.onerror = () => reject(request.error)
  })

/** Runs one transaction on the stored files, whose keys are `[storage key, file id]`. */
async function withFiles<Result>(use: (files: IDBObjectStore) => Promise<Result>): Promise<Result> {
  const opening = indexedDB.open(DATABASE, 1)
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE)
  const database = await done(opening)
  try {
    const transaction = database.transaction(STORE, 'readwrite')
    // A full disk shows only when the transaction ends.
    const ended = new Promise((resolve, reject) => {
      transaction.oncomplete = resolve
      transaction.onabort = () => reject(transaction.error)
    })
    return (await Promise.all([use(transaction.objectStore(STORE)), ended]))[0]
  } finally {
    database.close()
  }
}

const readFiles = (key: string): Promise<[string, File][]> =>
  withFiles(async (files) => {
    const range = IDBKeyRange.bound([key], [key, []])
    const [keys, all] = await Promise.all([
      done(files.getAllKeys(range)),
      done(files.getAll(range)),
    ])
    return (keys as string[][]).map(([, id], i) => [id, all[i]])
  })

/** Keeps in IndexedDB the files that the saved text refers to. */
export function persistFiles(
  core: Core,
  key: string,
  fail: (what: string) => (cause: unknown) => void,
) {
  const stored = new Set<string>()
  return {
    async load() {
      core.files.isLoading = true
      for (const [id, file] of (await readFiles(key).catch(fail('Cannot load the saved files'))) ??
        []) {
        stored.add(id)
        core.files.add(id, file)
      }
      core.files.isLoading = false
      for (const path of [...core.kept.keys()]) {
        const control = core.controlAt(path)
        if (control) restoreValue(control, false)
      }
    },
    save(text: string) {
      for (const [id, file] of core.files.files) {
        const isWanted = text.includes(id)
        if (isWanted === stored.has(id)) continue
        stored[isWanted ? 'add' : 'delete'](id)
        withFiles(async (files) =>
          isWanted ? files.put(file, [key, id]) : files.delete([key, id]),
        ).catch(fail(`Cannot save "${file.name}"`))
      }
    },
  }
}
