import { readdirSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { buildPage } from '../support/build-page.js'
import { deltaE } from '../support/oracle.js'
import { serve } from '../support/serve.js'
import { startFirefox, startWebKit } from './drivers.js'

const site = await serve(await buildPage('engines', join(import.meta.dirname, 'page.js')))
afterAll(site.close)
// In the first, other components bring the field's picker with them.
const fieldFolder = await buildPage('lazy', join(import.meta.dirname, '../sites/field-page.js'))
const fieldSite = await serve(fieldFolder)
afterAll(fieldSite.close)

// WebDriver's code points for keys.
const [TAB, ENTER, SHIFT, CONTROL, ALT, ESCAPE, END, LEFT, DOWN, DELETE] =
  '\uE004\uE007\uE008\uE009\uE00A\uE00C\uE010\uE012\uE015\uE017'
const CANVAS = '[data-part=canvas]'
const AREA = '[data-part=area]'
const STOPS = '[data-part=stops]'
const HUE = '[data-part=slider]'
const TEXT = 'input[data-channel=text]'

describe.each([
  ['Firefox', startFirefox],
  ['WebKit', startWebKit],
])('%s', (_, start) => {
  let browser
  beforeAll(async () => void (browser = await start()))
  afterAll(() => browser?.close())
  afterEach(async () => expect(await browser.run('errors')).toEqual([]))

  const find = (selector) => `document.querySelector(${JSON.stringify(selector)})`
  const eventually = (expression) => expect.poll(() => browser.run(expression))

  async function open(options) {
    await browser.open(`${site.url}/?${new URLSearchParams(options)}`)
    await eventually(`!!${find('[data-part=root], [data-part=trigger], .tintkit-gui')}`).toBe(true)
  }

  async function at(selector, x = 0.5, y = 0.5) {
    const box = await browser.run(`${find(selector)}.getBoundingClientRect()`)
    return { x: Math.round(box.left + box.width * x), y: Math.round(box.top + box.height * y) }
  }

  const pointer = (...actions) =>
    browser.act({ type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' }, actions })
  const move = (point) => ({ type: 'pointerMove', ...point })
  const [down, up] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }))
  const drag = (from, ...through) => pointer(move(from), down, ...through.map(move), up)

  const keyboard = (...actions) => browser.act({ type: 'key', id: 'keyboard', actions })
  const strokes = (text) =>
    [...text].flatMap((value) => [
      { type: 'keyDown', value },
      { type: 'keyUp', value },
    ])
  const type = (text) => keyboard(...strokes(text))
  const chord = (value, text) =>
    keyboard({ type: 'keyDown', value }, ...strokes(text), { type: 'keyUp', value })

  async function typeIn(selector, text) {
    await browser.run(`${find(selector)}.focus()`)
    await type(text)
  }

  test.each([{}, { style: 'transform: scale(0.6)' }, { style: 'zoom: 1.5' }, { dir: 'rtl' }])(
    'the thumb follows a drag with %j, which commits once',
    async (options) => {
      await open(options)
      const target = await at(CANVAS, 0.3, 0.7)
      await drag(await at(CANVAS), target)
      await eventually('commits.length').toBe(1)
      // By hit testing, which does not depend on how an engine reports zoomed boxes.
      const reach = (dx, dy) =>
        `(() => { let n = 0; while (document.elementFromPoint(${target.x} + n * ${dx}, ${target.y} + n * ${dy}).dataset.part === 'thumb') n++; return n })()`
      const [left, right, above, below] = await browser.run(
        `[${[reach(-1, 0), reach(1, 0), reach(0, -1), reach(0, 1)]}]`,
      )
      expect(Math.min(left, right, above, below)).toBeGreaterThan(4)
      expect(Math.hypot(left - right, above - below) / 2).toBeLessThan(2)
    },
  )

  test('a drag goes on outside the picker, and Escape undoes one', async () => {
    await open()
    await drag(await at(CANVAS), { x: 2, y: 2 })
    await pointer(move(await at(CANVAS)), down)
    await eventually(`${find(TEXT)}.value`).not.toBe('#FFFFFFFF')
    await type(ESCAPE)
    await pointer(up)
    await eventually(`[${find(TEXT)}.value, commits]`).toEqual(['#FFFFFFFF', ['#FFFFFFFF']])
  })

  test('keys step the canvas, and Tab goes on from it', async () => {
    await open()
    await typeIn(`${CANVAS} input`, LEFT)
    await chord(SHIFT, DOWN)
    await type(`${TAB}${TAB}${END}`)
    await eventually('commits').toEqual(['#FF0303FF', '#E60202FF'])
    await eventually(`${find(`${HUE} input`)}.value`).toBe('360')
  })

  test('the unseen range inputs are named sliders in the accessibility tree', async () => {
    await open()
    for (const name of ['Brightness', 'Hue', 'Opacity', 'Saturation'])
      await expect.poll(() => browser.countAccessible('slider', name), { message: name }).toBe(1)
  })

  test('text applies on Enter, and when a drag begins', async () => {
    await open()
    await typeIn(TEXT, `teal${ENTER}`)
    await drag(await at(CANVAS), { x: 600, y: 2 })
    await typeIn(TEXT, '0f6')
    expect(await browser.run(`${find(TEXT)}.value`)).toBe('0f6')
    await drag(await at(CANVAS), { x: 2, y: 2 })
    await eventually('commits').toEqual(['#008080FF', '#00FFFFFF', '#00FF66FF', '#FFFFFFFF'])
  })

  test('Ctrl+C and Ctrl+V work from a slider', async () => {
    await open()
    await browser.run(`${find(`${HUE} input`)}.focus()`)
    await chord(CONTROL, 'c')
    await drag(await at(CANVAS), { x: 2, y: 2 })
    await chord(CONTROL, 'v')
    await eventually('commits').toEqual(['#FFFFFFFF', '#FF0000FF'])
  })

  const rgbOnShow = () =>
    eventually(
      `[...'rgb'].map((c) => +document.querySelector('input[data-channel="rgb.' + c + '"]').value)`,
    )

  test.each([
    ['var(--none, var(--brand))', [0, 0, 255], [0, 255, 0]],
    ['color-mix(in srgb, var(--brand) 20%, black)', [0, 0, 51], [0, 51, 0]],
    ['rgb(from var(--brand) b r g)', [255, 0, 0], [0, 0, 255]],
    ['light-dark(red, teal)', [255, 0, 0], [0, 128, 128]],
  ])('%s resolves, and follows the theme', async (token, light, dark) => {
    await open({ token, mode: 'rgb', style: '--brand: blue; color-scheme: light' })
    await rgbOnShow().toEqual(light)
    await browser.run(
      `${find('[data-part=root]')}.style.cssText = '--brand: lime; color-scheme: dark'`,
    )
    await rgbOnShow().toEqual(dark)
    await eventually(`[${find(TEXT)}.value, commits]`).toEqual([token, []])
  })

  test('a typed token is kept, and one that is no color is dropped', async () => {
    await open({ token: 'Canvas', mode: 'rgb', style: '--brand: blue; --size: 4px' })
    await typeIn(TEXT, `var(--brand)${ENTER}`)
    await rgbOnShow().toEqual([0, 0, 255])
    await chord(CONTROL, 'a')
    await type(`var(--size)${ENTER}`)
    await eventually(`[${find(TEXT)}.value, commits]`).toEqual(['var(--brand)', ['var(--brand)']])
  })

  async function pixelAt(x, y) {
    const pixel = await browser.run(
      `((canvas) => [...canvas.getContext('2d').getImageData(canvas.width * ${x}, canvas.height * ${y}, 1, 1).data])(${find('canvas')})`,
    )
    return `rgb(${pixel.slice(0, 3)})`
  }

  test('the OKLCH canvas paints the picked color', async () => {
    await open({ mode: 'oklch' })
    await eventually(`!!${find('canvas[width]')}`).toBe(true)
    await drag(await at(CANVAS, 0.25, 0.4))
    await eventually('commits.length').toBe(1)
    expect(deltaE(await pixelAt(0.25, 0.4), await browser.run('commits[0]'))).toBeLessThan(0.01)
  })

  test.each([
    [{ x: 'rgb.r', y: 'rgb.b' }, [0.5, 0.5], 'rgb(128 0 128)'],
    [{ x: 'hsv.h', y: 'hsv.s', shape: 'disc' }, [0.5, 0.5], 'white'],
    [{ x: 'hsv.h', y: 'hsv.s', shape: 'disc' }, [0.5, 1.2], 'cyan'],
    [{ x: 'hsv.s', y: 'hsv.v', shape: 'triangle' }, [1.1, 0.5], 'red'],
  ])('a drag on the area %j to %j gives %s', async (area, to, color) => {
    // Not pure red, as a drag that ends on the color it began with commits nothing.
    await open({ area: JSON.stringify(area), token: area.shape ? '#FF8080FF' : '#FF0000FF' })
    await drag(await at(AREA, 0.4, 0.6), await at(AREA, ...to))
    await eventually('commits.length').toBe(1)
    expect(deltaE(color, await browser.run('commits[0]'))).toBeLessThan(0.02)
  })

  test('a Lab area paints the picked color, and keys step it', async () => {
    await open({ area: JSON.stringify({ x: 'lab.a', y: 'lab.b' }), token: '#808080FF' })
    await eventually(`!!${find('canvas[width]')}`).toBe(true)
    await drag(await at(AREA, 0.6, 0.4))
    await eventually('commits.length').toBe(1)
    const picked = await browser.run('commits[0]')
    expect(deltaE(await pixelAt(0.6, 0.4), picked)).toBeLessThan(0.01)
    await chord(SHIFT, LEFT)
    await eventually('commits.length').toBe(2)
    expect(deltaE(picked, await browser.run('commits[1]'))).toBeGreaterThan(0.01)
  })

  const FILL = 'linear-gradient(90deg, #FF0000 0%, #0000FF 100%)'
  const lastCommit = () => eventually('commits.at(-1)')

  test('the fill picker adds, drags, colors and removes a stop, and changes its type', async () => {
    await open({ fill: FILL })
    await drag(await at(STOPS))
    await lastCommit().toMatch(/0%, #[78]\w00[78]\w (49|5[01])[\d.]*%, #0000FF/)
    await drag(await at(STOPS), await at(STOPS, 0.4), await at(STOPS, 0.25))
    await drag(await at(CANVAS), { x: 2, y: 2 })
    await lastCommit().toMatch(/0%, #FFFFFF 2[2-6][\d.]*%, #0000FF/i)
    await drag(await at(STOPS, 0.25))
    await type(DELETE)
    await lastCommit().toBe(FILL)
    await drag(await at('[role=tab][data-type=radial]'))
    await lastCommit().toBe('radial-gradient(#FF0000 0%, #0000FF 100%)')
  })

  test('the fill’s sheet lies at the bottom, edits, and gives the focus back', async () => {
    await open({ fill: FILL, popover: true, sheet: true })
    await drag(await at('[data-part=trigger]'))
    await eventually(
      `Math.round(${find('[data-part=popover]')}?.getBoundingClientRect().bottom) === innerHeight`,
    ).toBe(true)
    await drag(await at(CANVAS), await at(CANVAS, -0.02, -0.02))
    await lastCommit().toBe('linear-gradient(90deg, #FFFFFF 0%, #0000FF 100%)')
    await drag(await at('[data-part=close]'))
    await eventually(
      `[!!${find(CANVAS)}, ${find('dialog')}.open, document.activeElement.dataset.part]`,
    ).toEqual([false, true, 'trigger'])
  })

  test('the popover works in a modal dialog, and Escape closes it alone', async () => {
    await open({ popover: true })
    await drag(await at('[data-part=trigger]'))
    await eventually(`${find('[data-part=popover]')}?.dataset.side`).toBeTruthy()
    await drag(await at(CANVAS), { x: 2, y: 2 })
    await eventually('commits').toEqual(['#FFFFFFFF'])
    await type(ESCAPE)
    await eventually(
      `[!!${find(CANVAS)}, ${find('dialog')}.open, document.activeElement.dataset.part]`,
    ).toEqual([false, true, 'trigger'])
  })

  const popoverIsPlaced = () =>
    eventually(`${find('[data-part=popover]')}?.dataset.side`).toBeTruthy()

  test('the field takes text, opens on Alt+Down, and gets the focus back', async () => {
    const input = '[data-part=box] input'
    await open({ field: true })
    await typeIn(input, `teal${ENTER}`)
    await chord(ALT, DOWN)
    await popoverIsPlaced()
    await drag(await at(CANVAS), { x: 2, y: 2 })
    await type(ESCAPE)
    await eventually(
      `[commits, !!${find(CANVAS)}, document.activeElement === ${find(input)}]`,
    ).toEqual([['#008080FF', '#FFFFFFFF'], false, true])
  })

  test('when its picker fails to load, the field says so and still takes text', async () => {
    const assets = join(fieldFolder, 'assets')
    const chunk = join(
      assets,
      readdirSync(assets).find((name) => name.startsWith('content-')),
    )
    renameSync(chunk, `${chunk}.away`)
    try {
      await browser.open(fieldSite.url)
      await drag(await at('[data-part=trigger]'))
      await eventually('events').toEqual(['TypeError'])
    } finally {
      renameSync(`${chunk}.away`, chunk)
    }
    await browser.run(`${find('input')}.focus()`)
    await chord(CONTROL, 'a')
    await type(`teal${ENTER}`)
    await eventually('events').toEqual(['TypeError', '#008080'])
  })

  test('with confirm, only OK gives the color', async () => {
    await open({ field: true, confirm: true })
    const ways = [
      [() => type(ESCAPE), []],
      [async () => drag(await at('[data-part=cancel]')), []],
      [() => drag({ x: 600, y: 10 }), []],
      [async () => drag(await at('[data-part=confirm]')), ['#FFFFFFFF']],
    ]
    for (const [close, commits] of ways) {
      await drag(await at('[data-part=trigger]'))
      await popoverIsPlaced()
      await drag(await at(CANVAS), { x: 2, y: 2 })
      await eventually(`${find(`[data-part=popover] ${TEXT}`)}.value`).toBe('#FFFFFFFF')
      await close()
      await eventually(`[!!${find(CANVAS)}, commits]`).toEqual([false, commits])
    }
  })

  test('the wheel scrolls past a canvas under a still pointer, and turns its hue after a move', async () => {
    await open({ style: 'margin: 200px 0 3000px' })
    await browser.run(`${find(CANVAS)}.addEventListener('wheel', () => (window.wasHit = true))`)
    const { x, y } = await at(CANVAS, 0.5, -0.1)
    // WebKit's driver sends the difference from the last turn. Browsers keep quick turns on one target.
    async function turn(deltaY) {
      const actions = [{ type: 'scroll', x, y, deltaX: 0, deltaY }]
      await browser.act({ type: 'wheel', id: 'wheel', actions })
      await sleep(1600)
    }
    await pointer(move({ x, y }))
    await turn(40)
    await turn(80)
    await eventually('[window.wasHit, scrollY > 60, commits]').toEqual([true, true, []])
    await pointer(move({ x: x + 5, y }), move({ x, y }))
    await turn(160)
    await eventually('commits.length').toBe(1)
  })

  test('the controls panel drags, steps, undoes and opens its picker', async () => {
    await open({ controls: true })
    await drag(await at(HUE, 0.2), await at(HUE, 0.5))
    await type(LEFT)
    await chord(CONTROL, 'z')
    await drag(await at('[data-part=trigger]'))
    await eventually(`!!${find(CANVAS)}?.style`).toBe(true)
    await drag(await at(CANVAS), await at(CANVAS, -0.02, -0.02))
    await eventually('commits').toEqual([5, 4, 5, '#ffffff'])
  })
})
