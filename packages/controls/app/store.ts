import { markRaw, shallowRef, type App, type InjectionKey, type VNode } from 'vue'
import { changedCss } from '../css/changed'
import { writeCssVariables } from '../css/write'
import type { RootContext } from '../parts/context'
import { persist } from '../saved/persist'
import type { ControlsStorage, Sync } from '../saved/source'
import { exportControls, importControls } from '../saved/snapshot'
import type { Core } from '../store/core'
import { FolderState } from '../store/folder'
import { keepHistory, stepsIn } from '../store/history'
import { presetsOf } from '../store/presets'
import type { ChangeSource, Control, Folder, Presets } from '../store/types'
import { resetKeys } from '../store/values'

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
  /** Sets every control, mounted or not, back to its first value, as one step. */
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

/** The calls of a store whose changes are put down to whoever makes them. */
export type Actions = Pick<Controls, 'presets' | 'reset' | 'import'>

/** A store as this package knows it. */
export interface Store extends Controls {
  /** For panels. */
  readonly byUser: Actions
  /** What writes to storage. Without it, `persist` loads that on demand. */
  sync?: Sync
  /** The panel's bar for edits that wait. Only `createControls` can make a store that needs it. */
  renderApply?(root: RootContext): VNode
}

export const byUser = (store: Controls): Actions => (store as Store).byUser

const actionsOf = (core: Core, source: ChangeSource): Actions => ({
  presets: presetsOf(core, source),
  reset() {
    for (const departures of core.departures.values()) departures.splice(0, departures.length - 1)
    resetKeys(core, [...core.holders.keys(), ...core.saved.values.keys()], source)
  },
  import: (json) => importControls(core, json, source),
})

const logError = ({ message }: Error) => console.error(`[tintkit] ${message}`)

/** A store without the code that only the options of `createControls` need. */
export function createStore(core: Core, historyLimit?: number, onError = logError): Store {
  const root = new FolderState(core, undefined, '')
  const problem = shallowRef<string>()
  const travel = keepHistory(core, historyLimit)
  core.nodes.set('', root)
  writeCssVariables(core)

  function report(error: Error) {
    problem.value = error.message
    onError(error)
    return () => {
      if (problem.value === error.message) problem.value = undefined
    }
  }

  const find = (path: string) => core.nodes.get(path) ?? core.former?.find(path)

  function controlAt(path: string) {
    const node = find(path)
    if (node?.kind !== 'control') throw new RangeError(`There is no control at "${path}"`)
    return node
  }

  const store: Store = markRaw<Store>({
    ...actionsOf(core, 'code'),
    byUser: actionsOf(core, 'user'),
    root,
    deferred: false,
    get canUndo() {
      return stepsIn(core, 'undo').length > 0
    },
    get canRedo() {
      return stepsIn(core, 'redo').length > 0
    },
    pending: 0,
    get problem() {
      return problem.value
    },
    set problem(message) {
      problem.value = message
    },
    find,
    get: (path) => controlAt(path).value,
    set: (path, value) => controlAt(path).set(value),
    undo: () => travel('undo'),
    redo: () => travel('redo'),
    apply() {},
    discard() {},
    export: () => exportControls(core),
    changedCss: () => changedCss(core),
    persist: (key, storage) => persist(core, report, key, storage, store.sync),
    install(app) {
      app.provide(STORE, this)
    },
  })
  return store
}
