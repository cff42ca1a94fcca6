import { join } from 'node:path'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { buildPage } from '../support/build-page.js'
import { launchChromium } from '../support/find-browser.js'
import { load } from '../support/pages.js'
import { serve } from '../support/serve.js'

const site = await serve(await buildPage('field', join(import.meta.dirname, 'field-page.js')))
const browser = await launchChromium()
afterAll(() => Promise.all([browser.close(), site.close()]))

/** Opens the page. `network.scripts` lists what it asks for, and `network.isDown` fails that. */
async function open() {
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  const network = { scripts: [], isDown: false }
  await page.route(/\.js/, (route) => {
    network.scripts.push(route.request().url())
    return network.isDown ? route.abort() : route.continue()
  })
  await load(page, site.url)
  return { page, network }
}

test.each(['hover', 'focus'])('the panel is fetched on %s, and not before', async (action) => {
  const { page, network } = await open()
  expect(network.scripts).toHaveLength(1)
  const upFront = await (await fetch(network.scripts[0])).text()
  expect(upFront).not.toMatch(/ColorPickerCanvas|showPopover|clippingAncestors/)

  const fetched = page.waitForResponse(/content-.*\.js/)
  await page.locator('input')[action]()
  expect(await (await fetched).text()).toContain('showPopover')
  await page.click('[data-part=trigger]')
  await page.waitForSelector('[data-part=canvas]')
})

test('when it fails to load, typing works, error fires, and a later press loads it', async () => {
  const { page, network } = await open()
  const events = () => expect.poll(() => page.evaluate('events'))
  network.isDown = true
  await page.fill('input', 'teal')
  await page.keyboard.press('Enter')
  await events().toEqual(['#008080'])
  for (const errors of [['TypeError'], ['TypeError', 'TypeError']]) {
    await page.click('[data-part=trigger]')
    await events().toEqual(['#008080', ...errors])
    expect(await page.getAttribute('[data-part=trigger]', 'aria-expanded')).toBe('false')
  }

  network.isDown = false
  await page.click('[data-part=trigger]')
  await page.fill('[data-part=popover] input[data-channel=text]', 'red')
  await page.keyboard.press('Enter')
  await events().toEqual(['#008080', 'TypeError', 'TypeError', '#FF0000'])
})

test('when the code for tokens fails to load, invalid fires and the color stays', async () => {
  const { page, network } = await open()
  const token = 'var(--none, teal)'
  async function enterToken() {
    await page.fill('input', token)
    await page.keyboard.press('Enter')
  }
  network.isDown = true
  await enterToken()
  await expect.poll(() => page.evaluate('events')).toEqual([`invalid ${token}`])
  await expect.poll(() => page.inputValue('input')).toBe('#3380CC')

  network.isDown = false
  await enterToken()
  await expect.poll(() => page.evaluate('events')).toEqual([`invalid ${token}`, '#008080'])
})
