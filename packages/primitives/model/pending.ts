import { onUnmounted, watch, type Ref } from 'vue'

interface PendingRules<State, Copy> {
  /** The root's state. */
  state: Ref<State>
  /** Makes a second model like the root's, which reports to `emit`. */
  createCopy(emit: (event: string, value: unknown) => void): Copy
  /** Gives the copy the root's state, as a step of an edit. */
  copyIn(copy: Copy): void
  /** Gives the root the copy's state, as one whole edit. */
  copyOut(copy: Copy): void
  /** Whether the root's state has changed only in how it shows. */
  isSameValue?(state: State, before: State): boolean
  /** Hears the value that `accept` would give, and the root's own once that is dropped. */
  preview(value: unknown): void
}

/** A copy of a root's model, for edits that reach the root only through `accept`. */
export function usePendingCopy<State, Copy extends { commit(): void }>(
  rules: PendingRules<State, Copy>,
) {
  let isPending = false
  let wasPendingAtStart = false
  let isFollowing = false

  const copy = rules.createCopy((event, value) => {
    // An edit that was given up leaves nothing for OK to accept.
    if (event === 'valueStart') wasPendingAtStart = isPending
    if (event === 'valueCancel') isPending = wasPendingAtStart
    if (event !== 'update:modelValue' || (isFollowing && !isPending)) return
    isPending = true
    rules.preview(value)
  })

  /** Drops what is pending. */
  function followRoot() {
    isFollowing = true
    rules.copyIn(copy)
    copy.commit()
    isFollowing = isPending = false
  }

  followRoot()
  watch(
    rules.state,
    (now, before) => (isPending && rules.isSameValue?.(now, before)) || followRoot(),
  )
  // Last of all, since a part that unmounts may still commit.
  onUnmounted(followRoot)

  function accept() {
    if (isPending) rules.copyOut(copy)
    isPending = false
  }

  return { copy, accept }
}
