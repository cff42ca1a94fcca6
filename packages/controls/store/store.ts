import { markRaw, shallowRef, type App, type InjectionKey } from 'vue'
import { changedCss } from '../css/changed'
import { readSaved } from '../saved/format'
import { persist, type ControlsStorage } from '../saved/persist'
import { applySnapshot, takeSnapshot } from '../saved/snapshot'
import type { ControlType } from '../types/define'
import { Core } from './core'
import { FolderState } from './folder'
import { travel } from './history'
import { createPresets } from './presets'
import type { Control, Folder, Presets } from './types'
import { checkValues } from './values'

/** The options of `createControls`. */
export interface ControlsOptions {
  /** Types of your own. They are tried before the built-in ones. */
  types?: readonly ControlType[]
  /** Keeps values, presets, folder state and history in `localStorage` under this key. */
  persist?: string
  /** Holds the user's edits back until `apply`. */
  deferred?: boolean
  /**
   * How many steps can be undone.
   * @default 100
   */
  historyLimit?: number
  /** Hears of data that cannot be loaded or saved. By default that goes to the console. */
  onError?(error: Error): void
}

/** A tree of controls, with its history and presets. All of it is reactive. */
export interface Controls {
  /** The top folder. Every change and commit bubbles up to it. */
  readonly root: Folder
  readonly presets: Presets
  readonly canUndo: boolean
  readonly canRedo: boolean
  /** Whether edits wait for `apply`. */
  readonly deferred: boolean
  /** How many edits are waiting. */
  readonly pending: number
  /** The last problem with saved data. The panel shows it. */
  problem: string | undefined
  /** The control or folder at a path, such as `Scene.speed`. */
  find(path: string): Control | Folder | undefined
  /** A control's value. An unknown path throws. */
  get(path: string): unknown
  /** Sets a control's value, and gives whether its type took it. An unknown path throws. */
  set(path: string, value: unknown): boolean
  undo(): void
  redo(): void
  /** Sets every control back to its first value, as one step. */
  reset(): void
  /** Writes the waiting edits, as one step. */
  apply(): void
  /** Drops the waiting edits. */
  discard(): void
  /** Gives the values and presets as JSON text. */
  export(): string
  /** Loads what `export` gave, as one step. Bad data throws, and changes nothing. */
  import(json: string): void
  /** Gives CSS rules for the variables whose controls have changed. */
  changedCss(): string
  /** Starts persistence now, as the `persist` option does at once. Returns what stops it. */
  persist(key: string, storage?: ControlsStorage): () => void
  /** Makes it the store of a whole app: `app.use(controls)`. */
  install(app: App): void
}

export const STORE: InjectionKey<Controls> = /* @__PURE__ */ Symbol.for('tintkit.controls')

export const rootOf = (store: Controls): FolderState => store.root as FolderState

/** Makes a store. It needs no DOM and no component. */
export function createControls(options: ControlsOptions = {}): Controls {
  const core = new Core(options)
  const root = new FolderState(core, undefined, '')
  const presets = createPresets(core)
  const problem = shallowRef<string>()
  core.nodes.set('', root)

  function report(error: Error) {
    problem.value = error.message
    if (options.onError) options.onError(error)
    else console.error(`[tintkit] ${error.message}`)
  }

  function controlAt(path: string) {
    const control = core.controlAt(path)
    if (!control) throw new RangeError(`There is no control at "${path}"`)
    return control
  }

  const store = markRaw<Controls>({
    root,
    presets: presets.presets,
    deferred: core.deferred,
    get canUndo() {
      return core.undoSteps.value.length > 0
    },
    get canRedo() {
      return core.redoSteps.value.length > 0
    },
    get pending() {
      return core.pending.size
    },
    get problem() {
      return problem.value
    },
    set problem(message) {
      problem.value = message
    },
    find: (path) => core.nodes.get(path),
    get: (path) => controlAt(path).value,
    set: (path, value) => controlAt(path).set(value),
    undo: () => travel(core, 'from'),
    redo: () => travel(core, 'to'),
    reset() {
      core.kept.clear()
      root.reset()
      core.onTouch?.()
    },
    apply: () => core.as('user', () => core.write(core.pending)),
    discard: () => core.pending.clear(),
    export: () => JSON.stringify(takeSnapshot(core, presets), null, 2),
    import(json) {
      const saved = readSaved(json)
      checkValues(core, saved.values)
      applySnapshot(core, presets, saved, true)
    },
    changedCss: () => changedCss(root.controls),
    persist: (key, storage) => persist(core, presets, report, key, storage),
    install(app) {
      app.provide(STORE, this)
    },
  })
  if (options.persist) store.persist(options.persist)
  return store
}
