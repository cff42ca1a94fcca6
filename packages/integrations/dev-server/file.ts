import { existsSync, mkdirSync, readFileSync, realpathSync, renameSync } from 'node:fs'
import { rmSync, statSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { isRecord } from './types'

const MAX_BYTES = 5_000_000

/** The file's text and data. It throws unless values can be added to it without loss. */
export function readSavedFile(path: string) {
  if (!existsSync(path)) return undefined
  try {
    if (statSync(path).size > MAX_BYTES) throw new Error('it is over 5 MB')
    const text = new TextDecoder('utf-8', { fatal: true }).decode(readFileSync(path))
    const data: unknown = JSON.parse(text)
    if (!isRecord(data) || data.version !== 1) throw new Error('it does not have version 1')
    if (!isRecord(data.values)) throw new Error('it has no "values"')
    return { text, data, values: data.values }
  } catch (cause) {
    const reason = (cause as Error).message
    throw new Error(`${basename(path)} is left as it is, and changes are not saved: ${reason}`, {
      cause,
    })
  }
}

/**
 * Adds values to the file and takes those in `drop` out. A reader sees the file either whole or as
 * it was. `properties` let a GUI controller find its value under a new name. Gives the new text.
 */
export function saveValues(
  path: string,
  values: object,
  drop: unknown[],
  properties?: object,
): string {
  const before = readSavedFile(path)
  const entries = Object.entries({ ...before?.values, ...values })
  const kept = Object.fromEntries(entries.filter(([key]) => !drop.includes(key)))
  const data = { version: 1, ...before?.data, values: kept, ...(properties && { properties }) }
  const text = `${JSON.stringify(data, null, 2)}\n`
  if (Buffer.byteLength(text) > MAX_BYTES)
    throw new RangeError(`${basename(path)} would be over 5 MB`)

  const target = before ? realpathSync(path) : path
  const draft = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`)
  mkdirSync(dirname(target), { recursive: true })
  try {
    writeFileSync(draft, text, { flush: true })
    renameSync(draft, target)
  } finally {
    rmSync(draft, { force: true })
  }
  return text
}
