import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { buildPage } from '../support/build-page.js'
import { useChromium } from '../support/pages.js'
import { serve } from '../support/serve.js'

const open = useChromium()

test('100 mounts and unmounts leave no listener, observer or node behind', async () => {
  const site = await serve(await buildPage('leaks', join(import.meta.dirname, 'leak-page.js')))
  onTestFinished(site.close)
  const page = await open(site.url)
  const devtools = await page.context().newCDPSession(page)

  async function countersAfter(cycles) {
    const { seen, left } = await page.evaluate((count) => window.cycle(count), cycles)
    expect([seen > 1, left]).toEqual([true, 0])
    let counters
    // Code that is still loading holds on to the parts that asked for it.
    await expect
      .poll(
        async () => {
          for (let i = 0; i < 3; i++) await devtools.send('HeapProfiler.collectGarbage')
          counters = await devtools.send('Memory.getDOMCounters')
          return counters.jsEventListeners
        },
        { timeout: 20_000 },
      )
      .toBe(0)
    return counters
  }

  // The counts must be equal, so one node left in any cycle shows. More cycles add only time.
  const before = await countersAfter(3)
  expect(await countersAfter(100)).toEqual(before)
})
