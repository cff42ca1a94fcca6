import type { Core } from '../store/core'
import type { StoreEvent } from '../store/events'
import { readSaved, type SavedControls } from './format'

/** The part of `localStorage` that persistence uses. */
export type ControlsStorage = Pick<Storage, 'getItem' | 'setItem'>

/** Gives what reports a failure. That returns what takes the message down again. */
export type Fail = (what: string) => (cause: unknown) => () => void

/** A storage that a store has been loaded from. */
export interface Source {
  storage: ControlsStorage
  key: string
  /** What it held then. */
  saved: Partial<SavedControls>
  /** What the store has reported since. */
  events: StoreEvent[]
  fail: Fail
}

/** Keeps a store and its source in step, both ways. Returns what stops that. */
export type Sync = (core: Core, source: Source) => () => void

export function readStorage(storage: ControlsStorage, key: string): Partial<SavedControls> {
  const text = storage.getItem(key)
  return text === null ? {} : readSaved(text)
}
