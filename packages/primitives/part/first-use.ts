import { getCurrentScope } from 'vue'

/**
 * Returns what runs `start` once, in this component's scope. Most fields on a page are never
 * touched, and watchers that they do not need are much of what mounting them costs.
 */
export function onFirstUse(start: () => unknown): () => void {
  let scope = getCurrentScope()
  return () => {
    const owner = scope
    scope = undefined
    if (owner?.active) owner.run(start)
  }
}
