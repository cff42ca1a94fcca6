import { join } from 'node:path'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { buildPage } from '../support/build-page.js'
import { launchChromium } from '../support/find-browser.js'
import { load } from '../support/pages.js'
import { serve } from '../support/serve.js'

const site = await serve(await buildPage('field', join(import.meta.dirname, 'field-page.js')))
const browser = await launchChromium()
afterAll(() => Promise.all([browser.close(), site.close()]))

/** Opens the page. `network.scripts` lists what it asks for, `network.delay` holds that back, and `network.isDown` fails it. */
async function open() {
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  const network = { scripts: [], isDown: false }
  await page.route(/\.js/, async (route) => {
    network.scripts.push(route.request().url())
    await network.delay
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

test('when it fails to load, typing works, and error fires at each press', async () => {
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
  // Another address would get round an import map's `integrity`.
  expect(network.scripts.filter((url) => url.includes('?'))).toEqual([])
})

test('when the code for tokens fails to load, the text stays, invalid', async () => {
  const { page, network } = await open()
  const token = 'var(--none, teal)'
  network.isDown = true
  await page.fill('input', token)
  await page.keyboard.press('Enter')
  await expect.poll(() => page.evaluate('events')).toEqual(['TypeError', `invalid ${token}`])
  await expect.poll(() => page.getAttribute('input', 'aria-invalid')).toBe('true')
  expect(await page.inputValue('input')).toBe(token)
})

test.each([
  ['Escape', (page) => page.keyboard.press('Escape')],
  ['a press elsewhere', (page) => page.mouse.click(600, 400)],
  ['Tab', (page) => page.keyboard.press('Tab')],
  ['typing', (page) => page.fill('input', 'wasd')],
  ['nothing', () => {}],
])(
  'on a slow network the wait shows, and after %s it opens only if still wanted',
  async (what, act) => {
    const { page, network } = await open()
    let arrive
    network.delay = new Promise((resolve) => (arrive = resolve))
    await page.click('[data-part=trigger]')
    const ring = await page.$eval(
      '[aria-busy] > *',
      (swatch) => getComputedStyle(swatch, '::after').content,
    )
    expect(ring).toBe('""')
    await act(page)
    const isWanted = what === 'nothing'
    expect(await page.getAttribute('[data-part=trigger]', 'aria-expanded')).toBe(`${isWanted}`)

    const fetched = page.waitForResponse(/content-.*\.js/)
    arrive()
    await page.evaluate(`import('${(await fetched).url()}').then(() => {})`)
    await expect.poll(() => page.locator('[data-part=popover]').count()).toBe(+isWanted)
  },
)
