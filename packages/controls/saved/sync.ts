import { isSame } from '../data/same'
import type { Core } from '../store/core'
import type { Section, StoreEvent } from '../store/events'
import { announceCommits, startOf } from '../store/step'
import { loadEntries, upgradeValues } from '../store/values'
import { copiesIn, withoutCopies } from './copies'
import { persistFiles } from './files'
import { watchFirstRelease } from './first-release'
import { isTooLarge } from './format'
import { idOf, merge, toLedger, type Ledger, type Row } from './ledger'
import { revisionsOf } from './revisions'
import { readStorage, type Source } from './source'
import { dropCopies, propertiesIn, withCopies } from './write-copies'

const SAVE_DELAY = 250

/** These are saved for the next load, but an open tab keeps its own. */
const isPerTab = ({ section }: Row) => section === 'folders' || section === 'history'

/** A row of this tab's own may not survive JSON whole, which does not make it news when read back. */
const json = (row?: Row) => JSON.stringify(row?.value)

/** Keeps a store and a storage in step, both ways. Returns what stops that. */
export function keepInSync(core: Core, source: Source, isLate = false): () => void {
  const { storage, key, saved, events, fail } = source
  const view = typeof window === 'undefined' ? undefined : window
  /** What was stored when this tab last looked. */
  let known = toLedger(withoutCopies(saved))
  /** What has changed here since. */
  const changes: Ledger = new Map()
  const firstRelease = watchFirstRelease(saved)
  let timer: ReturnType<typeof setTimeout> | undefined
  /** After a failed save, what takes its message down. */
  let dismissFailure: (() => void) | undefined

  function note(section: Section, key: string, value: unknown) {
    const row = { section, key, value, revision: 0 }
    const id = idOf(row)
    // Back to what it was, or only the echo of a row that came from storage.
    if (isSame(known.get(id)?.value, value)) changes.delete(id)
    else changes.set(id, row)
    if (changes.size || dismissFailure) syncSoon()
  }

  function follow(before: Ledger) {
    const rows = [...known]
      .filter(([id, row]) => !isPerTab(row) && json(row) !== json(before.get(id)))
      .filter(([id]) => !changes.has(id))
      .map(([, row]) => row)
    changes.clear()
    const values = rows.filter(({ section }) => section === 'values')
    const starts = values.map(({ key }) => startOf(core, key))
    for (const { section, key, value } of rows)
      if (section !== 'values') core.write(section, key, value as never)
    loadEntries(
      core,
      values.map(({ key, value }) => [key, value]),
      'code',
    )
    announceCommits(
      starts.filter(({ control }) => !core.editing.has(control!)),
      'code',
    )
  }

  /** A copy for the first release gives way to a control that has its key as a path. */
  function freeKeysInUse() {
    for (const [, copy] of copiesIn(Object.fromEntries(core.saved.properties)))
      if (core.holders.has(copy)) core.write('properties', copy, copy)
  }

  /** Merges with what is stored, writes that if it is new, and gives it. */
  function exchange(): Ledger {
    const found = readStorage(storage, key)
    const properties = found.properties ?? propertiesIn(known, changes)
    const edits = firstRelease.editsIn(found, properties)
    const stored = edits ? new Map(known) : toLedger(withoutCopies(found, properties))
    if (edits) merge(stored, known, edits)
    const isNew = merge(stored, known, changes) || !!edits
    dropCopies(stored)
    // The names of controllers alone are no reason to write.
    const hasContent = [...stored.values()].some(
      ({ section, value, revision }) =>
        section !== 'properties' && (revision || value !== undefined),
    )
    const next = isNew && hasContent ? withCopies(stored) : found
    if (next !== found) {
      const text = JSON.stringify(next)
      if (isTooLarge(text)) throw new RangeError('They are over 5 MB')
      storage.setItem(key, text)
    }
    for (const each of [found, next]) firstRelease.remember(each)
    return stored
  }

  function sync() {
    if (!timer) return
    freeKeysInUse()
    clearTimeout(timer)
    timer = undefined
    const before = known
    try {
      known = exchange()
    } catch (error) {
      dismissFailure = fail('Cannot save the controls')(error)
      return
    }
    dismissFailure?.()
    dismissFailure = undefined
    files?.sync(known)
    follow(before)
  }

  // Another tab's news waits too, so that a value that is animated here counts as changed here.
  const syncSoon = () => void (timer ??= setTimeout(sync, SAVE_DELAY))

  function hear(event: StoreEvent) {
    if (event.type === 'entry') note(event.section, event.key, event.value)
    if (event.type === 'confirm') {
      const row = known.get(idOf({ section: 'values', key: event.key }))
      if (row) row.revision ||= 1
      syncSoon()
    }
    // What the user did is saved before the page can be closed.
    const isDone = event.type === 'step' || (event.type === 'entry' && event.section === 'presets')
    if (isDone || event.type === 'flush') queueMicrotask(sync)
  }

  const files = view && persistFiles(core, key, fail)
  const unsubscribe = core.subscribe(hear)
  events.splice(0).forEach(hear)
  for (const [section, entries] of Object.entries(core.saved))
    for (const [key, value] of entries) note(section as Section, key, value)
  files?.sync(known)
  for (const [id, { revision }] of known) revisionsOf(core).set(id, revision)
  // Readers that are here already now move what the first release stored.
  upgradeValues(core, {})
  if (isLate) syncSoon()

  const listeners = new AbortController()
  const listen = (type: string, listener: (event: StorageEvent) => unknown) =>
    view?.addEventListener(type, listener as EventListener, { signal: listeners.signal })
  listen('storage', (event) => event.key === key && event.newValue !== null && syncSoon())
  listen('pageshow', syncSoon)
  listen('pagehide', sync)
  listen('visibilitychange', sync)
  return () => {
    sync()
    clearTimeout(timer)
    timer = undefined
    listeners.abort()
    unsubscribe()
    files?.stop()
  }
}
