// Runs what reads Vue's private fields, which is in `packages/primitives/fragile`.
import { join } from 'node:path'
import { build } from 'esbuild'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import manifest from '../../package.json'
import { repo } from '../../scripts/repo.js'
import { useChromium } from '../support/pages.js'
import { serve } from '../support/serve.js'
import { scratch, writeFiles } from '../support/shell.js'
import { readJson } from './install.js'

const open = useChromium()

describe.each([
  ['vue-oldest', manifest.peerDependencies.vue.slice(1)],
  ['vue', readJson(repo, 'tests/node_modules/vue/package.json').version],
])('%s, at %s', (vue, version) => {
  let site

  beforeAll(async () => {
    const folder = writeFiles(join(scratch, `versions-${vue}`), {
      'index.html':
        '<!doctype html><link rel="stylesheet" href="page.css"><div id="app"></div><script src="page.js"></script>',
    })
    await build({
      entryPoints: [join(import.meta.dirname, 'vue-versions-page.js')],
      outfile: join(folder, 'page.js'),
      bundle: true,
      logLevel: 'error',
      alias: {
        // A development build, so that Vue's warnings fail the tests.
        vue: join(repo, 'tests/node_modules', vue, 'dist/vue.esm-browser.js'),
        tintkit: join(repo, 'dist/picker/public.js'),
        'tintkit/style.css': join(repo, 'dist/style.css'),
      },
    })
    site = await serve(folder)
  })
  afterAll(() => site?.close())

  test('a press or Escape in a teleported list leaves the popover open', async () => {
    const page = await open(site.url)
    const count = (selector) => page.locator(selector).count()
    expect(await page.textContent('#version')).toBe(version)
    await page.click('[data-part=trigger]')
    await page.click('#select')
    // The second press comes after the content has rendered again.
    for (const press of [1, 2]) {
      await page.click('#option')
      await page.evaluate(() => new Promise((done) => setTimeout(done)))
      expect(await page.locator('#color').allTextContents(), `${press}`).toEqual(['#FF0000FF'])
    }
    await page.press('#select', 'Escape')
    expect(await count('[data-part=popover]')).toBe(1)
    await page.press('#option', 'Escape')
    expect([await count('#list'), await count('[data-part=popover]')]).toEqual([0, 1])
    await page.press('#select', 'Escape')
    await expect.poll(() => count('[data-part=popover]')).toBe(0)
  })

  test('a part sees whether it was given a `v-model`', async () => {
    const page = await open(site.url)
    await page.fill('#hex', '00FF00')
    await page.press('#hex', 'Enter')
    expect(await page.textContent('#models')).toBe('#00FF00FF #0000FFFF')

    const values = []
    for (const slider of await page.getByRole('slider', { name: 'Gamma' }).all()) {
      await slider.press('End')
      values.push(await slider.inputValue())
    }
    expect(values).toEqual(['3', '1'])
  })
})
