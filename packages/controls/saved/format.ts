import type { Edit, Section } from '../store/events'
import { MAX_DEPTH } from '../store/folder'
import { isObject, isPlainObject, messageOf } from '../data/same'
import type { SavedValues } from '../store/types'

export const VERSION = 1
export const MAX_BYTES = 5_000_000

/** What is exported and persisted. Only `version` and `values` must be there. */
export interface SavedControls {
  version: number
  values: SavedValues
  /** In an export, the values that their controls could not take, and that were only kept. */
  unused?: string[]
  off?: string[]
  presets?: Record<string, SavedValues>
  preset?: string
  folders?: Record<string, boolean>
  /** For each GUI controller that is saved under its name, its path by its property. */
  properties?: Record<string, string>
  undo?: Edit[][]
  redo?: Edit[][]
  /** In storage, how late each entry was last written or deleted. */
  revisions?: Partial<Record<Section, Record<string, number>>>
}

type Check = (value: unknown) => boolean

const isText: Check = (value) => typeof value === 'string'
const listOf = (check: Check) => (value: unknown) => Array.isArray(value) && value.every(check)
const recordOf = (check: Check) => (value: unknown) =>
  isPlainObject(value) && Object.values(value).every(check)
const isEdit: Check = (edit) =>
  isObject(edit) && isText(edit.path) && 'from' in edit && 'to' in edit

/** The first key whose value does not have its shape. */
function malformedIn(data: Record<string, unknown>): string | undefined {
  const isSteps = listOf(listOf(isEdit))
  const checks: Record<string, Check> = {
    values: isPlainObject,
    unused: listOf(isText),
    off: listOf(isText),
    presets: recordOf(isPlainObject),
    preset: isText,
    folders: recordOf((open) => typeof open === 'boolean'),
    properties: recordOf(isText),
    undo: isSteps,
    redo: isSteps,
    revisions: recordOf(recordOf(Number.isFinite)),
  }
  return Object.keys(checks).find(
    (key) => (key in data || key === 'values') && !checks[key](data[key]),
  )
}

const isTooDeep = (value: unknown, room = MAX_DEPTH): boolean =>
  isObject(value) && (!room || Object.values(value).some((each) => isTooDeep(each, room - 1)))

export const isTooLarge = (text: string): boolean =>
  text.length > MAX_BYTES || new TextEncoder().encode(text).length > MAX_BYTES

/** Reads saved controls, or throws with the reason that it cannot. */
export function readSaved(text: string): SavedControls {
  const refuse = (reason: string) => new TypeError(`Cannot read the saved controls: ${reason}`)
  if (typeof text !== 'string') throw refuse('expected JSON text')
  if (isTooLarge(text)) throw refuse('they are over 5 MB')
  let data: unknown
  try {
    data = JSON.parse(text.replace(/^\uFEFF/, ''))
  } catch (error) {
    throw refuse(`they are not JSON (${messageOf(error)})`)
  }
  if (isTooDeep(data)) throw refuse(`they nest over ${MAX_DEPTH} levels`)
  if (!isPlainObject(data) || typeof data.version !== 'number')
    throw refuse('they have no version number')
  if (data.version !== VERSION)
    throw refuse(`they have version ${data.version}, and this release reads ${VERSION}`)
  const malformed = malformedIn(data)
  if (malformed) throw refuse(`"${malformed}" is malformed`)
  return data as unknown as SavedControls
}
