import { join } from 'node:path'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { buildPage } from '../support/build-page.js'
import { launchChromium } from '../support/find-browser.js'
import { serve } from '../support/serve.js'

const site = await serve(await buildPage('painter', join(import.meta.dirname, 'painter-page.js')))
const browser = await launchChromium()
afterAll(() => Promise.all([browser.close(), site.close()]))

test.each([
  ['an OKLCH canvas', '', '[data-part=canvas][data-type=HSV][style*=linear-gradient]'],
  ['a Lab area', '#area', '[data-part=area]'],
])('when the painter of %s fails to load, error fires and it still edits', async (_, hash, part) => {
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  const uncaught = []
  page.on('pageerror', (error) => uncaught.push(error))
  await page.route(/(perceptual|painted)-.*\.js/, (route) => route.abort())
  await page.goto(site.url + hash)
  await expect.poll(() => page.evaluate('events')).toEqual(['TypeError'])
  await page.click(part, { position: { x: 150, y: 80 } })
  await expect.poll(() => page.evaluate('events')).toEqual(['TypeError', 'commit'])
  expect(uncaught).toEqual([])
})
