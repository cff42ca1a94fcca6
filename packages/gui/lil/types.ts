import type { AnyNode, ControlConfig, ControlType, Controls } from '../../controls'
import type { ControlsPanelProps, FolderOptions, FolderState } from '../../controls'
import type { Names } from '../panel/names'
import type { Row } from '../panel/row'
import type { Controller } from './controller'
import type { BaseGUI } from './gui'

/** dat.gui's saved object. `remembered` has, for each preset, the values of each remembered object. */
export interface DatSave {
  preset?: string
  closed?: boolean
  remembered?: Record<string, Record<string, Record<string, unknown>>>
}

/** The options of `new GUI()`. */
export interface GUIOptions {
  /** Makes it a folder of another GUI. */
  parent?: BaseGUI
  /**
   * Docks it at the top right of the page.
   * @default true
   */
  autoPlace?: boolean
  /** Puts it into this element instead. */
  container?: Node
  /** In pixels. */
  width?: number
  /** @default 'Controls' */
  title?: string
  /**
   * The top of a channel in every array or `{ r, g, b }` color that is given none: 255 for a dat.gui
   * program. By default, each color's first value decides.
   */
  rgbScale?: number
  /** Makes new folders start closed. */
  closeFolders?: boolean
  /**
   * Adds the stylesheets to the page.
   * @default true
   */
  injectStyles?: boolean
  /**
   * Makes the rows larger on a touch screen.
   * @default true
   */
  touchStyles?: boolean | number
  /** `compact` has lower rows and smaller text. */
  density?: ControlsPanelProps['density']
  /** Hides tools of the panel, as in `{ presets: false }`. */
  tools?: ControlsPanelProps['tools']
  /** A store of your own, such as one with `persist` or `deferred`. */
  store?: Controls
  /** dat.gui's saved object, for the objects given to `remember`. */
  load?: DatSave
  /** Which of its presets to start on. */
  preset?: string
}

/** What a GUI's `onChange` and `onFinishChange` get. */
export interface GUIEvent<Value = unknown> {
  object: object
  property: string
  value: Value
  controller: Controller
}

/** What `save` gives and `load` takes. */
export interface GUISave {
  controllers: Record<string, unknown>
  folders: Record<string, GUISave>
}

/** What a controller's row is made from. */
export interface RowSource {
  options: ControlConfig
  holder: object
  get(): unknown
  set(value: unknown): void
  element(): HTMLElement
}

/** The panel of a top GUI. The shim has none. */
export interface View {
  store: Controls
  element: HTMLElement
  /** Tried after the store's own. */
  types: readonly ControlType[]
  names: Names
  /** What gives the element that each row and folder is rendered into. */
  elements: WeakMap<AnyNode, () => HTMLElement>
  addRow(folder: FolderState, property: string, source: RowSource): Row
  addFolder(parent: FolderState, title: string, options: FolderOptions): FolderState
  /** In pixels. Setting it also undoes the user's resizing. */
  width: number
  unmount(): void
}
