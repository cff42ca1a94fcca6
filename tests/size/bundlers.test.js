import { expect, test } from 'vitest'
import { measurePages } from '../bench/page-sizes.js'
import { launchChromium } from '../support/find-browser.js'

// Only esbuild depends on the shape of the entries. The slower bundlers are in the benchmark.
test('esbuild’s pages run, and by each component’s path fetch little more than Vite’s', async () => {
  const browser = await launchChromium()
  const sizes = await measurePages(browser, [
    'Vite on Rolldown',
    'esbuild, splitting, `tintkit/components/*`',
    'esbuild, splitting',
    'esbuild, one file',
  ]).finally(() => browser.close())
  const [vite, byComponent] = Object.values(sizes)

  for (const page of ['Five parts', 'Field']) expect(vite[page], page).toBeGreaterThan(10_000)
  expect(byComponent['Five parts'] / vite['Five parts']).toBeLessThanOrEqual(1.15)
  expect(byComponent.Field / vite.Field).toBeLessThanOrEqual(1.15)
})
