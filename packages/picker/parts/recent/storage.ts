import { readColor } from '../../../color'

const VERSION = 1
/** Far more than any list of recent colors: anything longer is not ours. */
const MAX_LENGTH = 100_000

/**
 * The stored format is `{ "version": 1, "colors": ["#FF6900", …] }`, newest first. Gives nothing
 * when storage is blocked or holds anything else.
 */
function readStored(key: string): { version?: unknown; colors?: unknown } | undefined {
  try {
    const text = localStorage.getItem(key) ?? '{"version":1,"colors":[]}'
    return text.length > MAX_LENGTH ? undefined : (JSON.parse(text) ?? undefined)
  } catch {
    return undefined
  }
}

export function loadRecent(key: string): string[] | undefined {
  const stored = readStored(key)
  if (stored?.version !== VERSION || !Array.isArray(stored.colors)) return undefined
  return stored.colors.filter((color) => typeof readColor(color) !== 'string')
}

/** Gives whether it was saved. What a newer release has stored is never overwritten. */
export function saveRecent(key: string, colors: string[]): boolean {
  if (Number(readStored(key)?.version) > VERSION) return false
  try {
    localStorage.setItem(key, JSON.stringify({ version: VERSION, colors }))
    return true
  } catch {
    return false
  }
}
