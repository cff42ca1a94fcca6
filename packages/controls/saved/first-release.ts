// A tab of the first release reads storage once, and then writes all that it holds, with no
// revisions. So its edits are what differs from the earlier state that is most like what it wrote.
import type { Edit } from '../store/events'
import type { SavedValues } from '../store/types'
import { copiesIn } from './copies'
import type { SavedControls } from './format'
import { deleted, idOf, toLedger, type Ledger } from './ledger'

type Saved = Partial<SavedControls>

/** What was stored at one time: each row as JSON text by its id, and each step of the history. */
type State = Map<string, string>

const MAX_STATES = 200
const STEP = 'step:'

/**
 * How much a difference speaks against a state as the start. One reset deletes many rows, a new
 * value takes an edit of its own, and a tab keeps the steps that it has loaded.
 */
const WEIGHTS = { deleted: 1, written: 10, lostStep: 25 }

/** Unchanged rows share their text with the `previous` state, which keeps many states small. */
function stateOf(saved: Saved, previous?: State): State {
  const state: State = new Map()
  for (const [id, { section, value }] of toLedger(saved)) {
    const text = JSON.stringify(value)
    const isEmpty = text === undefined || (section === 'history' && text === '[]')
    const same = previous?.get(id)
    if (!isEmpty && section !== 'properties') state.set(id, same === text ? same : text)
  }
  for (const step of [saved.undo ?? [], saved.redo ?? []].flat())
    state.set(STEP + JSON.stringify(step), '')
  return state
}

const differences = (one: State, other: State) =>
  [...new Set([...one.keys(), ...other.keys()])].filter((id) => one.get(id) !== other.get(id))

function distance(start: State, now: State): number {
  const weigh = (id: string) =>
    now.has(id) ? WEIGHTS.written : id.startsWith(STEP) ? WEIGHTS.lostStep : WEIGHTS.deleted
  return differences(start, now).reduce((sum, id) => sum + weigh(id), 0)
}

/** The values of a step that is new since `start`. They were edited, even if back to what it had. */
function steppedSince(start: State, saved: Saved): string[] {
  return (['undo', 'redo'] as const).flatMap((key) => {
    const before = start.get(idOf({ section: 'history', key })) ?? '[]'
    const steps = saved[key] ?? []
    const isNew =
      JSON.stringify(steps) !== before && steps.length >= (JSON.parse(before) as Edit[][]).length
    return isNew ? steps.at(-1)!.map(({ path }) => idOf({ section: 'values', key: path })) : []
  })
}

/** Moves edits from a controller's property to each of its names. */
function underPaths(edits: Ledger, properties: Saved['properties'] = {}): Ledger {
  const moved = new Map(edits)
  const pairs = Object.entries(properties).flatMap(([path, key]) => {
    const row = edits.get(idOf({ section: 'values', key }))
    return row && path !== key ? { path, row } : []
  })
  for (const { row } of pairs) if (properties[row.key] !== row.key) moved.delete(idOf(row))
  for (const { path: key, row } of pairs) moved.set(idOf({ ...row, key }), { ...row, key })

  const copies = copiesIn(properties)
  for (const [id, row] of moved) {
    if (row.section !== 'presets' || !row.value) continue
    const preset = new Map(Object.entries(row.value as SavedValues))
    for (const [path, copy] of copies) if (preset.has(copy)) preset.set(path, preset.get(copy))
    for (const [, copy] of copies) preset.delete(copy)
    moved.set(id, { ...row, value: Object.fromEntries(preset) })
  }
  return moved
}

/** Tells what tabs of the first release have edited. `loaded` is what this tab started from. */
export function watchFirstRelease(loaded: Saved) {
  let lastText = JSON.stringify(loaded)
  /** Oldest first. Such a tab may have opened before anything was stored. */
  const states: State[] = [new Map(), stateOf(loaded)]

  return {
    /** Notes what storage holds now. */
    remember(saved: Saved): void {
      const text = JSON.stringify(saved)
      if (text === lastText) return
      lastText = text
      states.push(stateOf(saved, states.at(-1)))
      if (states.length > MAX_STATES) states.splice(2, 1)
    },

    /** The edited rows, or nothing if `saved` is no new write of the first release. */
    editsIn(saved: Saved, properties: Saved['properties']): Ledger | undefined {
      if (!saved.version || saved.revisions || JSON.stringify(saved) === lastText) return undefined
      const now = stateOf(saved)
      // A tab that started from nothing has no reason to write nothing.
      const starts = now.size ? states : states.filter(({ size }) => size)
      const distances = starts.map((state) => distance(state, now))
      const start = starts[distances.lastIndexOf(Math.min(...distances))] ?? now
      const rows = toLedger(saved)
      const edits: Ledger = new Map()
      for (const id of [...differences(start, now), ...steppedSince(start, saved)])
        if (!id.startsWith(STEP)) edits.set(id, rows.get(id) ?? deleted(id))
      return underPaths(edits, properties)
    },
  }
}
