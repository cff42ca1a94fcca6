import { createControls, useControls } from 'tintkit/controls'
import { effectScope } from 'vue'

/** Adds a schema as a component would. Returns its refs, and what unmounts it. */
export function addTo(store, schema, options) {
  const scope = effectScope()
  const refs = scope.run(() => useControls(schema, { ...options, store }))
  return { refs, unmount: () => scope.stop() }
}

/** A store with a schema in it, and lists of its events as `[path, value, source]`. */
export function setUp(schema, options) {
  const store = createControls(options)
  const [changes, commits] = ['change', 'commit'].map((event) => {
    const heard = []
    store.root.on(event, ({ path, value, source }) => heard.push([path, value, source]))
    return heard
  })
  /** One gesture of the user's, through these values. */
  function gesture(path, ...values) {
    for (const value of values) store.find(path).edit(value)
    store.find(path).commit()
  }
  return { store, changes, commits, gesture, ...addTo(store, schema) }
}

export function memoryStorage(text = null) {
  const storage = { text, getItem: () => storage.text, setItem: (_, next) => (storage.text = next) }
  return storage
}
