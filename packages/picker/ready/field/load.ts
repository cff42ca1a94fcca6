import { shallowRef } from 'vue'
import type * as Content from './content'

/** The popover's content, once it has come. All fields share it. */
export const loadedContent = /* @__PURE__ */ shallowRef<typeof Content.PopoverContent>()
/** What names a color in words, which comes with it. */
export const loadedWords = /* @__PURE__ */ shallowRef<typeof Content.colorName>()

let loading: Promise<unknown> | undefined

const importContent = () => import('./content')

/**
 * Firefox, older Chromium, and Safari after a preload never fetch a failed module again. Only the
 * bundled import itself tells the module's address in all of them.
 */
async function importAnew(error: Error): Promise<typeof Content> {
  const url = /import\(.([^"'`?]+)/.exec(`${importContent}`)?.[1]
  const module =
    url && (await import(/* @vite-ignore */ /* webpackIgnore: true */ `${url}?t=${Date.now()}`))
  // The file that failed may be one that the content only depends on.
  if (!module?.PopoverContent) throw error
  return module
}

/** Fetches the panel and the placement code. After a failure, the next call tries again. */
export const loadContent = (): Promise<unknown> =>
  (loading ??= importContent()
    .catch(importAnew)
    .then((code) => {
      loadedWords.value = code.colorName
      loadedContent.value = code.PopoverContent
    })
    .catch((error) => {
      loading = undefined
      throw error
    }))
