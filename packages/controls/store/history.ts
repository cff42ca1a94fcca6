import type { ControlState } from './control'
import type { Core } from './core'

/** Takes the last step back (`from`), or does the last undone one again (`to`). */
export function travel(core: Core, side: 'from' | 'to'): void {
  core.endGestures()
  const undo = [...core.undoSteps.value]
  const redo = [...core.redoSteps.value]
  const [source, target] = side === 'from' ? [undo, redo] : [redo, undo]
  const step = source.pop()
  if (!step) return
  target.push(step)
  core.setHistory(undo, redo)

  const values = new Map<ControlState, unknown>()
  for (const { path, [side]: saved } of step) {
    const control = core.controlAt(path)
    if (!control) core.kept.set(path, { saved })
    else if (control.isSaved) control.attempt(() => values.set(control, control.readSaved(saved)))
  }
  core.as('undo', () => core.write(values))
}
