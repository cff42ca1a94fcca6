import type { Core } from '../store/core'
import { idOf } from './ledger'

const byStore = /* @__PURE__ */ new WeakMap<Core, Map<string, number>>()

/** How late each entry was written or deleted, by its id. It is 0 for what the first release stored. */
export function revisionsOf(core: Core): Map<string, number> {
  const found = byStore.get(core)
  if (found) return found
  const revisions = new Map<string, number>()
  let latest = 0
  byStore.set(core, revisions)
  core.subscribe((event) => {
    if (event.type === 'entry')
      revisions.set(idOf(event), (latest = Math.max(Date.now(), latest + 1)))
  })
  return revisions
}
