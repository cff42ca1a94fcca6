import { createLoader } from '../../primitives'
import { messageOf } from '../data/same'
import type { Core } from '../store/core'
import { loadEntries } from '../store/values'
import { withoutCopies } from './copies'
import { loadSettings } from './snapshot'
import { readStorage, type ControlsStorage, type Source, type Sync } from './source'

const saving = /* @__PURE__ */ createLoader(() => import('./saving'))

/** Loads a store from a storage at once, and hands both to `sync`. Returns what stops that. */
export function persist(
  core: Core,
  report: (error: Error) => () => void,
  key: string,
  storage?: ControlsStorage,
  sync?: Sync,
): () => void {
  if (!storage && typeof window === 'undefined') return () => {}
  const fail = (what: string) => (cause: unknown) =>
    report(new Error(`${what}. ${messageOf(cause)}`, { cause }))
  let saved: Source['saved']
  try {
    saved = readStorage((storage ??= window.localStorage), key)
  } catch (error) {
    fail(`"${key}" is left as it is, and changes will not be saved`)(error)
    return () => {}
  }

  core.isStored = true
  const source: Source = { storage, key, saved, events: [], fail }
  const own = withoutCopies(saved)
  // The names of controllers that are here already are matched with the stored ones anew.
  for (const path of [...core.saved.properties.keys()]) core.write('properties', path)
  const unsubscribe = core.subscribe((event) => source.events.push(event))
  for (const entry of Object.entries(saved.properties ?? {})) core.write('properties', ...entry)
  loadSettings(core, own)
  for (const stack of ['undo', 'redo'] as const)
    if (saved[stack]) core.write('history', stack, saved[stack])
  loadEntries(core, Object.entries(own.values!), 'code')

  function start(sync: Sync) {
    unsubscribe()
    return sync(core, source)
  }
  if (sync) return start(sync)
  const started = saving.load().then(
    ({ catchUp }) => start(catchUp),
    (error) => {
      unsubscribe()
      fail('Cannot save the controls')(error)
    },
  )
  return () => void started.then((stop) => stop?.())
}
