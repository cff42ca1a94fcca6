import { MAX_DEPTH } from '../../controls'
import { BaseGUI } from './gui'
import type { GUIOptions } from './types'

/** A GUI to fill, or the options for a new one. */
export type GUITarget = BaseGUI | GUIOptions

export type GUIClass = new (options?: GUIOptions) => BaseGUI

/** Runs a reader. If it throws, nothing of what it added is left. */
export function fill<Result>(
  GUI: GUIClass,
  target: GUITarget,
  read: (gui: BaseGUI, isNew: boolean) => Result,
): Result {
  const gui = target instanceof BaseGUI ? target : new GUI(target)
  const before = gui.children.length
  try {
    return read(gui, gui !== target)
  } catch (error) {
    for (const each of gui === target ? gui.children.slice(before) : [gui]) each.destroy()
    throw error
  }
}

export function checkDepth(path: string[]): void {
  if (path.length > MAX_DEPTH)
    throw new RangeError(`"${path.join('.')}" nests over ${MAX_DEPTH} levels. Does it hold itself?`)
}
