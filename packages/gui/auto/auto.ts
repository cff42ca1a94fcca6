import { reactive, toRaw } from 'vue'
import { findType, isPlainObject } from '../../controls'
import type { BaseGUI } from '../lil/gui'
import { plainTypeOf } from '../lil/plain-type'
import { checkDepth, fill, type GUIClass, type GUITarget } from '../lil/target'
import { Marker } from './markers'

/** An object with its markers replaced by their values. */
export type Unmarked<Input> =
  Input extends Marker<infer Value>
    ? Value
    : Input extends Record<string, unknown>
      ? { [Key in keyof Input]: Unmarked<Input[Key]> }
      : Input

/** The shape of `autoGUI`. */
export type AutoGUI = <Input extends object>(object: Input, target?: GUITarget) => Unmarked<Input>

/** The shim has no types to ask. */
function hasType({ root: { view } }: BaseGUI, value: unknown) {
  const types = view ? [...view.names.host.types, ...view.types] : []
  return plainTypeOf(value) || findType(types, value, {})
}

function addAll(gui: BaseGUI, object: Record<string, unknown>, path: string[]): void {
  checkDepth(path)
  for (const key of Object.keys(object)) {
    const value = toRaw(object[key])
    if (value instanceof Marker) {
      object[key] = value.value
      const scale = value.config.scale ?? gui.scaleFor(value.value) ?? 1
      const isColor = value.config.type === 'color'
      gui.addControl(object, key, isColor ? { ...value.config, scale } : value.config)
    } else if (hasType(gui, value)) gui.addControl(object, key)
    else if (isPlainObject(value))
      addAll(gui.addFolder(key), object[key] as Record<string, unknown>, [...path, key])
  }
}

export const autoGUIWith =
  (GUI: GUIClass): AutoGUI =>
  (object, target = {}) => {
    if (typeof object !== 'object' || !object) throw new TypeError('autoGUI() takes an object')
    const live = reactive(object) as Record<string, unknown>
    fill(GUI, target, (gui) => addAll(gui, live, []))
    return live as never
  }
