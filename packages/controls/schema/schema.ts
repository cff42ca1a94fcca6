import { computed, isReactive, isReadonly, isRef, reactive, shallowRef } from 'vue'
import { toRef, triggerRef, type Ref } from 'vue'
import type { FolderState } from '../store/folder'
import { resolveOptions } from '../store/node'
import { isObject, isPlainObject } from '../store/same'
import type { Binding, FolderOptions } from '../store/types'
import { firstChoice } from '../types/choice/choices'
import { findType, type ControlType } from '../types/define'
import type { ControlConfig, FolderSchema, Schema } from './types'

/** Makes a folder with options, or one whose keys would read as a control, such as `x` and `y`. */
export const folder = <const Inside extends Schema>(
  schema: Inside,
  options: FolderOptions = {},
): FolderSchema<Inside> => ({ schema, folderOptions: options })

const isConfig = (input: unknown): input is ControlConfig =>
  isPlainObject(input) &&
  !isReactive(input) &&
  ('value' in input || 'type' in input || Array.isArray(input.options))

function bindingOf(source: Ref<unknown>, isFixed: boolean): Binding {
  const get = () => source.value
  if (isFixed) return { get }
  function set(value: unknown) {
    // The same object again has been changed in place, which a ref does not notice.
    const isInPlace = value === get()
    source.value = value
    if (isInPlace) triggerRef(source)
  }
  return { get, set }
}

/** Adds what a schema describes to a folder. `releases` gets what takes each part out again. */
export function addSchema(
  parent: FolderState,
  schema: object,
  builtIn: readonly ControlType[],
  releases: (() => void)[],
): Record<string, unknown> {
  const types = [...parent.core.types, ...builtIn]
  const isState = isReactive(schema)

  function addFolder(key: string, inside: object, options?: FolderOptions) {
    const [child, release] = parent.addFolder(key, options)
    releases.push(release)
    return addSchema(child, inside, builtIn, releases)
  }

  /** The ref that holds a control's value, if that is not the control itself. */
  function sourceOf(options: ControlConfig): Ref<unknown> | undefined {
    const { value } = options
    if (isRef(value)) return value
    if (!isObject(value) && typeof value !== 'function') return undefined
    const type = findType(types, value, resolveOptions(options))
    if (type?.name === 'monitor' && !isObject(value)) return toRef(value as () => unknown)
    return type?.inPlace ? shallowRef(reactive(value)) : undefined
  }

  function addControl(key: string, options: ControlConfig, isFixed = false): Ref<unknown> {
    const source = sourceOf(options)
    const binding = source && bindingOf(source, isFixed || isReadonly(source))
    const value = 'value' in options ? options.value : firstChoice(resolveOptions(options))
    const [control, release] = parent.addControl(key, { options, binding, value, types: builtIn })
    releases.push(release)
    return source ?? computed({ get: () => control.value, set: (next) => (control.value = next) })
  }

  function add(key: string, input: unknown) {
    if (isConfig(input)) return addControl(key, input)
    if (isObject(input) && !isRef(input) && !Array.isArray(input)) {
      if (input.folderOptions) return addFolder(key, input.schema as object, input.folderOptions)
      if (!findType(types, input, {})) return addFolder(key, input)
    }
    if (!isState) return addControl(key, { value: input })
    return addControl(key, { value: toRef(schema, key as never) }, isReadonly(schema))
  }

  return Object.fromEntries(Object.entries(schema).map(([key, input]) => [key, add(key, input)]))
}
