import axe from 'axe-core'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { launchChromium } from './find-browser.js'

/**
 * Goes to a page and waits for what it loads on demand. The lull is timed inside the page: to
 * `networkidle`, a page that is too busy to ask for its next script looks finished.
 */
export async function load(page, url) {
  let [started, ended] = [0, 0]
  page.on('request', () => started++)
  for (const end of ['requestfinished', 'requestfailed']) page.on(end, () => ended++)
  await page.goto(url)
  let endedBefore
  do {
    endedBefore = ended
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => setTimeout(done, 400))),
    )
  } while (started > endedBefore)
}

/** Gives a function that opens a page. A test fails if its page logs an error or a warning. */
export function useChromium() {
  let browser
  beforeAll(async () => void (browser = await launchChromium()))
  afterAll(() => browser.close())

  return async (url, options) => {
    const page = await browser.newPage(options)
    const problems = []
    page.on(
      'console',
      (message) => ['error', 'warning'].includes(message.type()) && problems.push(message.text()),
    )
    page.on('pageerror', (error) => problems.push(error.message))
    onTestFinished(async () => {
      await page.close()
      expect(problems, problems[0]).toEqual([])
    })
    await (options?.javaScriptEnabled === false ? page.goto(url) : load(page, url))
    return page
  }
}

export async function expectAccessible(page, within = 'html') {
  await page.evaluate(axe.source)
  const { violations, passes } = await page.evaluate(
    (selector) => window.axe.run(selector, { rules: { 'target-size': { enabled: true } } }),
    within,
  )
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  )
  expect(found, found[0]).toEqual([])
  expect(passes.length).toBeGreaterThan(0)
}

/** Drags from the middle of the first canvas past its top left corner, which picks white. */
export async function dragToWhite(page) {
  const canvas = page.locator('[data-part=canvas]').first()
  await canvas.hover()
  const { x, y } = await canvas.boundingBox()
  await page.mouse.down()
  await page.mouse.move(x - 2, y - 2, { steps: 3 })
  await page.mouse.up()
}
