import { shallowReactive, shallowRef } from 'vue'
import { FileRefs } from '../saved/file-refs'
import type { ControlType } from '../types/define'
import type { ControlState } from './control'
import type { FolderState } from './folder'
import type { ChangeSource } from './types'

/** One control's part in a step of the history, in saved form. */
export interface Edit {
  path: string
  from: unknown
  to: unknown
}

/** The saved value of a control that is not here now. */
export interface Kept {
  saved: unknown
  /** What the control started with, when it has been here before. */
  left?: { initial: unknown }
}

export type Action = 'edit' | 'commit' | 'cancel' | 'reset' | 'enable' | 'disable'

export interface CoreOptions {
  types?: readonly ControlType[]
  deferred?: boolean
  historyLimit?: number
}

/** The state that all the nodes of one store share. */
export class Core {
  nextId = 0
  readonly types: ControlType[]
  readonly deferred: boolean
  readonly historyLimit: number
  readonly nodes = shallowReactive(new Map<string, ControlState | FolderState>())
  readonly kept = new Map<string, Kept>()
  readonly files = new FileRefs()
  /** Which folders were opened or closed, by path. */
  readonly opened = shallowReactive(new Map<string, boolean>())
  /** The paths of the controls that are switched off. */
  readonly off = shallowReactive(new Set<string>())
  /** The edits that wait for Apply. */
  readonly pending = shallowReactive(new Map<ControlState, unknown>())
  /** The controls in a gesture, each with what it showed before. */
  readonly editing = new Map<ControlState, unknown>()
  readonly undoSteps = shallowRef<Edit[][]>([])
  readonly redoSteps = shallowRef<Edit[][]>([])
  /** Whom changes are put down to. */
  source: ChangeSource = 'code'
  /** Called when something that is saved has changed. */
  onTouch?: () => void
  /** Called with what is done to a control, for a store that mirrors another. */
  onAction?: (action: Action, control: ControlState) => void

  constructor({ types = [], deferred = false, historyLimit = 100 }: CoreOptions) {
    this.types = [...types]
    this.deferred = deferred
    this.historyLimit = historyLimit
  }

  controlAt(path: string): ControlState | undefined {
    const node = this.nodes.get(path)
    return node?.kind === 'control' ? node : undefined
  }

  /** Puts the store's own changes in `run` down to `source`. */
  as(source: ChangeSource, run: () => void): void {
    const outer = this.source
    this.source = source
    try {
      run()
    } finally {
      this.source = outer
    }
  }

  endGestures(): void {
    for (const control of [...this.editing.keys()]) control.commit()
  }

  /** Writes values that are known to be good, as one step. */
  write(values: Iterable<[ControlState, unknown]>, isStep = true): void {
    const { source } = this
    const entries = [...values]
    this.endGestures()
    // A plain object may have changed without a word.
    for (const [control] of entries) control.pull()
    const before = entries.map(([control]): [ControlState, unknown] => [control, control.value])
    // What a listener does in turn is the program's doing.
    this.as('code', () => {
      for (const [control, value] of entries) {
        this.pending.delete(control)
        control.write(value, source)
      }
      if (isStep) this.finish(before, source)
    })
  }

  /** Records a step and commits it. `before` has what each control held at its start. */
  finish(before: [ControlState, unknown][], source: ChangeSource): void {
    const changed = before.filter(([control, value]) => !control.isSame(control.value, value))
    if (changed.length && source !== 'undo') {
      const step = changed.map(([control, value]) => ({
        path: control.path,
        from: control.toSaved(value),
        to: control.toSaved(control.value),
      }))
      this.setHistory([...this.undoSteps.value, step], [])
    }
    for (const [control, value] of changed) control.announce('commit', value, source)
  }

  setHistory(undo: Edit[][], redo: Edit[][]): void {
    const newest = (steps: Edit[][]) => steps.slice(Math.max(steps.length - this.historyLimit, 0))
    this.undoSteps.value = newest(undo)
    this.redoSteps.value = newest(redo)
    this.onTouch?.()
  }
}
