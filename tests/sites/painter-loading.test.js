import { join } from 'node:path'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { ColorPickerCanvas, ColorPickerRoot } from '../../dist/picker/public.js'
import { buildPage } from '../support/build-page.js'
import { launchChromium } from '../support/find-browser.js'
import { serve } from '../support/serve.js'

const site = await serve(await buildPage('painter', join(import.meta.dirname, 'painter-page.js')))
const browser = await launchChromium()
afterAll(() => Promise.all([browser.close(), site.close()]))

const HSV_CANVAS = '[data-part=canvas][data-type=HSV][style*=linear-gradient]'
const fromServer = await renderToString(
  createSSRApp(() =>
    h(ColorPickerRoot, { defaultValue: '#3380CC', styling: 'vanillacss' }, () =>
      h(ColorPickerCanvas, { type: 'OKLCH' }),
    ),
  ),
)

test.each([
  ['an OKLCH canvas', '', HSV_CANVAS, ''],
  ["a server's OKLCH canvas", '', HSV_CANVAS, fromServer],
  ['a Lab area', '#area', '[data-part=area]', ''],
])(
  'when the painter of %s fails to load, error fires and it still edits',
  async (_, hash, part, html) => {
    const page = await browser.newPage()
    onTestFinished(() => page.close())
    const uncaught = []
    page.on('pageerror', (error) => uncaught.push(error))
    await page.route(/(perceptual|painted)-.*\.js/, (route) => route.abort())
    await page.route(`${site.url}/`, async (route) => {
      const empty = await (await route.fetch()).text()
      const body = empty.replace('id="app">', `id="app">${html}`)
      await route.fulfill({ contentType: 'text/html', body })
    })
    await page.goto(site.url + hash)
    await expect.poll(() => page.evaluate('events')).toEqual(['TypeError'])
    await page.click(part, { position: { x: 150, y: 80 } })
    await expect.poll(() => page.evaluate('events')).toEqual(['TypeError', 'commit'])
    expect(uncaught).toEqual([])
  },
)
