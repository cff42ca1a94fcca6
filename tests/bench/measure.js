// One measurement each. Every one opens a fresh page, so none inherits another's heap or compiled code.

async function withPage(browser, url, options, use) {
  const page = await browser.newPage(options)
  await page.goto(url)
  // The browser is still starting processes for the new page, and they would compete for the cores.
  await page.waitForTimeout(400)
  const devtools = await page.context().newCDPSession(page)
  // The main thread's own CPU time, which other processes on a small machine cannot inflate.
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' })
  const metric = async (name) =>
    (await devtools.send('Performance.getMetrics')).metrics.find((each) => each.name === name).value
  try {
    return await use(page, devtools, metric)
  } finally {
    await page.close()
  }
}

/**
 * Milliseconds to mount: of wall time up to layout, and of main-thread tasks up to the end of the
 * first frame. Also the megabytes of heap that it keeps.
 */
export const measureMount = (browser, url, count) =>
  withPage(browser, url, {}, async (page, devtools, metric) => {
    const heap = () =>
      devtools.send('HeapProfiler.collectGarbage').then(() => metric('JSHeapUsedSize'))
    const before = await heap()
    const start = await metric('TaskDuration')
    const time = await page.evaluate(async (n) => {
      const elapsed = await window.mount(n)
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
      return elapsed
    }, count)
    const cpu = ((await metric('TaskDuration')) - start) * 1000
    return { time, cpu, heap: ((await heap()) - before) / 1e6 }
  })

/**
 * Milliseconds of main-thread tasks for each move of a real drag. `TaskDuration` includes the
 * microtasks in which Vue renders; `ScriptDuration` would not.
 */
export const measureDrag = (browser, url, { target, moves, deviceScaleFactor = 1 }) =>
  withPage(browser, url, { deviceScaleFactor }, async (page, devtools, metric) => {
    await page.evaluate(() => window.mount(1))
    await page.waitForLoadState('networkidle')
    const { x, y, width, height } = await page.locator(target).first().boundingBox()
    // Not through Playwright's mouse, which runs scripts of its own in the page on every move.
    const moveTo = (step, type = 'mouseMoved') =>
      devtools.send('Input.dispatchMouseEvent', {
        type,
        button: 'left',
        buttons: 1,
        x: x + width * (0.5 + 0.4 * Math.sin(step / 7)),
        y: y + height * (0.5 + 0.4 * Math.cos(step / 5)),
      })
    const shown = () => page.locator('input:not([type=range], [type=hidden])').first().inputValue()

    await moveTo(0, 'mousePressed')
    for (let step = 1; step <= moves / 4; step++) await moveTo(-step)
    const shownBefore = await shown()
    const before = await metric('TaskDuration')
    for (let step = 1; step <= moves; step++) await moveTo(step)
    const seconds = (await metric('TaskDuration')) - before
    if ((await shown()) === shownBefore) throw new Error(`The drag changed nothing at ${url}`)
    return (seconds / moves) * 1000
  })

/** How long a press lasts, in milliseconds. */
const PRESS = 80
const THROTTLE = 4

const sleep = (time) => new Promise((resolve) => setTimeout(resolve, time))

/** Each opens a field with real input, and gives its figures in milliseconds. */
const OPENINGS = {
  /** Wall time from the release, which comes on time even if the page is still busy with the press. */
  async click({ mouse, shown, throttle }) {
    await throttle(THROTTLE)
    const pressed = mouse('mousePressed')
    await sleep(PRESS)
    const releasedAt = Date.now()
    await Promise.all([pressed, mouse('mouseReleased')])
    const wall = (await shown()) - releasedAt
    await throttle(1)
    return { wall }
  },

  /**
   * The same in main-thread time, which a busy machine does not inflate. The button is held until
   * the page rests, and what the press took beyond its length counts toward the release.
   */
  async hold({ mouse, shown, cost, frame }) {
    const press = await cost(() => mouse('mousePressed').then(frame))
    const release = await cost(() => mouse('mouseReleased').then(shown))
    return { press, cpu: Math.max(0, press - PRESS) + release }
  },

  /** Main-thread time from Enter. */
  async key({ enter, shown, cost }) {
    const key = await cost(() => enter('keyDown').then(shown))
    await enter('keyUp')
    return { key }
  },
}

/**
 * Opens four fields in one of the ways above, on a slowed CPU with the code loaded. Gives the
 * figures up to the end of the frame that shows the picker: the first, and the median of the others.
 */
export const measureOpen = (browser, url, { count, way, trigger, tabStop, panel }) =>
  withPage(browser, url, {}, async (page, devtools, metric) => {
    await page.evaluate((n) => window.mount(n), count)
    const throttle = (rate) => devtools.send('Emulation.setCPUThrottlingRate', { rate })
    // Not through Playwright, which runs scripts of its own in the page.
    async function run(expression) {
      const { result, exceptionDetails } = await devtools.send('Runtime.evaluate', {
        expression,
        awaitPromise: true,
      })
      if (exceptionDetails) throw new Error(`${result.description} at ${url}`)
      return result.value
    }
    const tools = {
      throttle,
      frame: () => run('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))'),
      shown: () => run('window.shownAt'),
      enter: (type) =>
        devtools.send('Input.dispatchKeyEvent', {
          type,
          key: 'Enter',
          code: 'Enter',
          text: '\r',
          windowsVirtualKeyCode: 13,
        }),
      // Multiplied, not throttled: the throttle spins by the wall clock, and that counts as CPU time.
      async cost(work) {
        const before = await metric('TaskDuration')
        await work()
        return ((await metric('TaskDuration')) - before) * 1000 * THROTTLE
      },
    }

    const openings = []
    for (let index = 0; index < 4; index++) {
      const { x, y, width, height } = await page.locator(trigger).nth(index).boundingBox()
      const point = { x: x + width / 2, y: y + height / 2 }
      const mouse = (type) =>
        devtools.send('Input.dispatchMouseEvent', { type, button: 'left', clickCount: 1, ...point })
      // Pointing at a field or focusing it loads its code. The wait also lets the last picker fade out.
      if (way === 'key') await page.locator(tabStop).nth(index).focus()
      else await page.mouse.move(point.x, point.y)
      await page.waitForTimeout(index ? 500 : 1000)
      await page.evaluate(watchForPicker, panel)
      openings.push(await OPENINGS[way]({ ...tools, mouse }))
      await page.waitForTimeout(300)
      const { width: right, height: bottom } = page.viewportSize()
      await page.mouse.click(right - 2, bottom - 2)
    }

    const [first, ...others] = openings
    const middle = (figure) => others.map((each) => each[figure]).sort((a, b) => a - b)[1]
    return { first, later: Object.fromEntries(Object.keys(first).map((key) => [key, middle(key)])) }
  })

/** Runs in the page. `shownAt` gives the time at which the first frame with the picker has ended. */
function watchForPicker(panel) {
  const isShown = () =>
    [...document.querySelectorAll(panel)].some(
      (each) => each.checkVisibility({ visibilityProperty: true }) && !each.closest('[inert]'),
    )
  if (isShown()) throw new Error('The last picker is still open')

  async function untilShown() {
    let frames = 0
    do {
      if (++frames > 100) throw new Error('The picker did not open')
      await new Promise(requestAnimationFrame)
    } while (!isShown())
    // Ahead of any other task that waits for the frame to end.
    return scheduler.postTask(Date.now, { priority: 'user-blocking' })
  }

  window.shownAt = new Promise((resolve) => {
    const begin = () => resolve(untilShown())
    const once = new AbortController()
    for (const type of ['pointerup', 'keydown'])
      addEventListener(type, () => (once.abort(), begin()), { capture: true, signal: once.signal })
  })
}

/** Microseconds for one color: the median of seven passes, after five to warm the code. */
export const measureMath = (browser, url, work, library) =>
  withPage(browser, url, {}, (page) =>
    page.evaluate(
      (args) => {
        const passes = Array.from({ length: 12 }, () => window.time(...args))
        return passes.slice(5).sort((a, b) => a - b)[3]
      },
      [work, library],
    ),
  )

/**
 * Milliseconds of main-thread tasks to mount a panel of sliders, up to the frame in which all that
 * are in view show, and for each frame in which every value changes.
 */
export const measurePanel = (browser, url, { count, height }) =>
  withPage(browser, url, { viewport: { width: 800, height } }, async (page, _, metric) => {
    async function cost(run, argument) {
      const before = await metric('TaskDuration')
      await page.evaluate(run, argument)
      return ((await metric('TaskDuration')) - before) * 1000
    }
    const shown = () =>
      page.evaluate(() =>
        [...document.querySelectorAll('input:not([type=range], [type=search])')].map(
          ({ value }) => +value,
        ),
      )

    const mount = await cost((n) => window.mountPanel(n), count)
    await page.evaluate(() => window.animate(0, 5))
    const frame = (await cost(() => window.animate(5, 25))) / 20
    const values = await shown()
    if (
      values.length < Math.min(count, height / 40) ||
      values.some((value, i) => value !== (24 + i) % 100)
    )
      throw new Error(`The panel at ${url} does not show its values`)
    return { mount, frame }
  })
