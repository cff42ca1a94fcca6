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

export const storeFile = (key: string, id: string, file: File): Promise<unknown> =>
  withFiles((files) => done(files.put(file, [key, id])))

/** Gives the files stored under a key that are still `wanted`, and deletes its others. */
export const loadFiles = (
  key: string,
  wanted: (id: string) => boolean,
): Promise<[string, File][]> =>
  withFiles(async (files) => {
    const keys = await done(files.getAllKeys(IDBKeyRange.bound([key], [key, []])))
    const found: [string, File][] = []
    for (const [, id] of keys as string[][]) {
      if (wanted(id)) found.push([id, await done<File>(files.get([key, id]))])
      else files.delete([key, id])
    }
    return found
  })
