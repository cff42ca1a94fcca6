import type { ControlState } from './control'
import type { ChangeSource, SavedValues } from './types'

/** One control's part in a step of the history, in saved form. */
export interface Edit {
  path: string
  from: unknown
  to: unknown
  /** The side on which the control had no value of its own, and followed its default. */
  unset?: 'from' | 'to'
}

/** All that outlasts the controls: what an entry is, in each section. */
export interface Sections {
  /** What was chosen for a control, mounted or not, before it is fitted to today's options. */
  values: unknown
  /** The controls whose CSS variable is switched off. */
  off: true
  presets: SavedValues
  /** Which folders were opened or closed. */
  folders: boolean
  /** The current preset, under the key `preset`. */
  current: string
  /** For a GUI controller's path, the one by its property. That outlasts a new name. */
  properties: string
  /** The steps, under `undo` and `redo`. */
  history: Edit[][]
}

export type Section = keyof Sections

/** What a user can do to a control. */
export type Action = 'edit' | 'commit' | 'cancel' | 'reset' | 'enable' | 'disable'

/** What the store's stream reports. */
export type StoreEvent =
  /** A control came or went, has another value, or shows another error or waiting edit. */
  | { type: 'add' | 'remove' | 'value' | 'status'; control: ControlState }
  /** An entry was written or, without a `value`, deleted. */
  | { type: 'entry'; section: Section; key: string; value: unknown }
  /** A value that the first release stored is now known to be under the right key. */
  | { type: 'confirm'; key: string }
  /** What has been written is to be saved without the usual wait. */
  | { type: 'flush' }
  /** A gesture, an undo, a reset or a load is over. */
  | { type: 'step'; edits: Edit[]; source: ChangeSource }
  | { type: 'action'; action: Action; control: ControlState }
