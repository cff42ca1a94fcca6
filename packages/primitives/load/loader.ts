import { shallowRef } from 'vue'

/** Code that comes on demand. All who use it share one request. */
export interface Loader<Code> {
  /** The code, once it has come. A render or a computed that reads this runs again then. */
  code(): Code | undefined
  /** Fetches the code. A failure is not remembered, so the next call asks the browser again. */
  load(): Promise<Code>
  /** Fetches it ahead of need. A failure is told of only if it recurs in `load`. */
  prefetch(): void
}

/**
 * Every `import()` goes through this, with one policy for failure: the caller keeps what works
 * without the code, tells the app, and tries again when the user next asks. The address is never
 * changed to force a retry, since that would get round an import map's `integrity`.
 */
export function createLoader<Code>(importCode: () => Promise<Code>): Loader<Code> {
  const code = shallowRef<Code>()
  let request: Promise<Code> | undefined

  const load = () =>
    (request ??= importCode().then(
      (loaded) => (code.value = loaded),
      (error) => {
        request = undefined
        throw error
      },
    ))

  return { code: () => code.value, load, prefetch: () => void load().catch(() => {}) }
}
