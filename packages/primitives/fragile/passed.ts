import { getCurrentInstance } from 'vue'

/**
 * Returns what gives the props and listeners just as the parent passes them. `props` has no
 * listeners, and shows a prop that is `undefined` and one that is absent alike.
 */
export function usePassed(): () => Record<string, unknown> {
  const instance = getCurrentInstance()!
  return () => instance.vnode.props ?? {}
}
