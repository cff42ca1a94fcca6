import { expect, test } from 'vitest'
import { measurePages } from '../bench/page-sizes.js'
import { launchChromium } from '../support/find-browser.js'

// Only esbuild depends on the shape of the entries. The slower bundlers are in the benchmark.
test('esbuild fetches little more up front than Vite', async () => {
  const browser = await launchChromium()
  const sizes = await measurePages(browser, [
    'Vite on Rolldown',
    'esbuild, splitting',
    'esbuild, splitting, `tintkit/components/*`',
  ]).finally(() => browser.close())
  const [vite, fromEntry, byComponent] = Object.values(sizes)

  for (const page of ['Five parts', 'Field']) {
    expect(vite[page], page).toBeGreaterThan(10_000)
    expect(byComponent[page] / vite[page], page).toBeLessThanOrEqual(1.15)
  }
  expect(fromEntry.Field / vite.Field).toBeLessThanOrEqual(1.15)
  expect(fromEntry['Five parts'] / vite['Five parts']).toBeLessThanOrEqual(1.3)
})
