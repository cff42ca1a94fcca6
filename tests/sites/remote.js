import { expect } from 'vitest'

export const fieldOf = (panel, path) => panel.locator(`[data-path="${path}"] [data-part=field]`)

export async function enter(panel, path, text) {
  await fieldOf(panel, path).fill(text)
  await fieldOf(panel, path).press('Enter')
}

/** Waits for a value in a page that may be reloading. */
export const eventually = (read) => expect.poll(() => read().catch(() => {}), { timeout: 30_000 })

export const valueIn = (page, path) =>
  eventually(() => page.evaluate((each) => window.store.get(each), path))

export const shownIn = (panel, path) =>
  eventually(() => fieldOf(panel, path).inputValue({ timeout: 500 }))
