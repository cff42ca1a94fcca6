import { EDITED, showsEmpty, tokenOf } from '../../primitives'
import { sourceOf, type Snapshot } from '../model/state/color-state'
import type { Picker } from './context'

/** Goes back to an earlier color in one edit: in its own spelling, and even from beyond `gamut`. */
export function restore(picker: Picker, snapshot: Snapshot): void {
  if (showsEmpty(snapshot)) return picker.apply(null)
  const text = sourceOf(snapshot)
  const content = typeof text === 'string' ? { kind: 'token' as const, text } : tokenOf(snapshot)
  picker.apply(snapshot.tint, { content: content ?? EDITED, inks: snapshot.inks })
}
