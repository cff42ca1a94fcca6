import type { Snapshot } from '../../model/state/color-state'
import type { Picker } from '../../root/context'
import { restore } from '../../root/restore'

const MAX_STEPS = 100

export type History = ReturnType<typeof createHistory>

/** Undo and redo for a field. The browser's own end whenever a script rewrites an input's text. */
export function createHistory(root: () => Picker) {
  let steps: Record<'undo' | 'redo', Snapshot[]> = { undo: [], redo: [] }
  let subject: unknown
  let before: Snapshot
  let isRestoring = false

  /** As in a native input, a write by the app ends the history. */
  function currentSteps() {
    if (subject !== root().subject!()) steps = { undo: [], redo: [] }
    subject = root().subject!()
    return steps
  }

  return {
    /** Hears the name of each event that the root emits. */
    hear(event: string) {
      if (event === 'valueStart') before = root().state.snapshot.value
      if (event !== 'valueCommit' || isRestoring) return
      const undo = before.content.kind === 'unreadable' ? [] : [...currentSteps().undo, before]
      steps = { undo: undo.slice(-MAX_STEPS), redo: [] }
    },

    /** Gives whether there was a step to take. */
    go(way: 'undo' | 'redo'): boolean {
      const snapshot = currentSteps()[way].pop()
      if (!snapshot) return false
      steps[way === 'undo' ? 'redo' : 'undo'].push(root().state.snapshot.value)
      isRestoring = true
      restore(root(), snapshot)
      isRestoring = false
      return true
    },
  }
}

/** By `keyCode`, which is the same on a keyboard without Latin letters. */
export function historyKey(event: KeyboardEvent): 'undo' | 'redo' | undefined {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return
  const letter = String.fromCharCode(event.keyCode)
  if (letter === 'Z') return event.shiftKey ? 'redo' : 'undo'
  if (letter === 'Y' && event.ctrlKey) return 'redo'
}
