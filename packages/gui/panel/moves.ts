import type { ControlState, SavedValues } from '../../controls'

/** A controller, as far as its saved value goes. */
export interface Named {
  readonly control: ControlState
  /** Its path in the first release: by its property, numbered in the order of adding. */
  readonly former: string
  /** The object whose property it edits. */
  readonly holder: object
}

/** For each key that a value was saved under, the path that it belongs to today. */
export type Moves = Map<string, string>

export function moved(values: SavedValues, moves: Moves): SavedValues {
  const entries = Object.entries(values)
  return Object.fromEntries([
    ...entries.filter(([key]) => !moves.has(key)),
    ...entries.filter(([key]) => moves.has(key)).map(([key, value]) => [moves.get(key), value]),
  ])
}

/** What is known of saved data beyond its keys. */
export interface Evidence {
  /** Whether the first release wrote this key. */
  isLegacy?(key: string): boolean
  /** Whether what is under the former path is newer than what is under the path, if that is known. */
  isFormerNewer?(row: Named): boolean | undefined
}

/** Finds the keys that are the former paths of these controllers. */
export function formerMoves(
  rows: Named[],
  keys: Iterable<string>,
  { isLegacy, isFormerNewer }: Evidence = {},
): Moves {
  const saved = new Set(keys)
  const paths = new Set(rows.map(({ control }) => control.path))
  const formers = new Set(rows.map(({ former }) => former))
  const found = rows.filter((row) => {
    const { former, control } = row
    if (former === control.path || !saved.has(former)) return false
    if (formers.has(control.path)) return true
    return (paths.has(former) ? undefined : isFormerNewer?.(row)) ?? !saved.has(control.path)
  })
  // A former path may be another control's path of today. Then the data must show that it is old.
  const isOld = ({ former }: Named) => !paths.has(former) || isLegacy?.(former)
  const old = found.filter(isOld)
  const isAllOld = !isLegacy && old.length
  const chained = (row: Named) => old.some(({ control }) => control.path === row.former)
  const sure = found.filter((row) => isAllOld || isOld(row) || chained(row))
  return new Map(sure.map(({ former, control }) => [former, control.path]))
}
