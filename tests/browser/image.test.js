import axe from 'axe-core'
import { deltaE } from 'tintkit/color'
import { describe, expect, onTestFinished, test } from 'vitest'
import { commands } from 'vitest/browser'
import { chooseFile, dragFile } from './support/files.js'
import {
  at,
  click,
  distance,
  drag,
  frame,
  keys,
  moveTo,
  press,
  release,
  screenOf,
  touch,
} from './support/input.js'
import { inputOf, mountParts } from './support/mount.js'

async function imageOf(width, height, draw, { type = 'image/png', colorSpace = 'srgb' } = {}) {
  const canvas = new OffscreenCanvas(width, height)
  draw(canvas.getContext('2d', { colorSpace }))
  return new File([await canvas.convertToBlob({ type, quality: 1 })], 'image', { type })
}

const stripes = (colors, size = 1, options) =>
  imageOf(
    colors.length * size,
    size,
    (context) =>
      colors.forEach((color, i) => {
        context.fillStyle = color
        context.fillRect(i * size, 0, size, size)
      }),
    options,
  )

/** Each pixel tells its place: red is x and green is y, each up to 256. */
const chart = (width, height) =>
  imageOf(width, height, (context) => {
    const image = context.createImageData(width, height)
    for (let i = 0; i < width * height; i++)
      image.data.set([(i % width) & 255, (i / width) & 255, 7, 255], 4 * i)
    context.putImageData(image, 0, 0)
  })
const chartAt = (x, y) => `rgb(${x & 255}, ${y & 255}, 7)`

async function mountImage(src, { attributes = '', props, value = '#123456' } = {}) {
  const picker = mountParts(
    `<P-Image :src="state.src" ${attributes} @load="state.loads.push($event)" @error="state.errors.push($event)" /><P-SliderHue />`,
    { value, props: { format: 'rgb', ...props }, data: { src, loads: [], errors: [] } },
  )
  const settled = (count) =>
    expect
      .poll(() => picker.state.loads.length + picker.state.errors.length)
      .toBe(count)
      .then(frame)
  if (src) await settled(1)
  const pickAt = async (x, y) => (await drag(at(picker.part('stage'), x, y)), picker.state.value)
  return { ...picker, settled, pickAt }
}

test.each([
  ['enlarged', 8, 5, ''],
  ['scaled by CSS', 40, 30, 'style="transform: scale(0.8)"'],
  ['right to left', 8, 5, 'dir="rtl"'],
])('picks the exact pixel of an image that is %s', async (_, width, height, attributes) => {
  const { pickAt, commits, part } = await mountImage(await chart(width, height), { attributes })
  const places = [
    [0, 0],
    [width - 1, height - 1],
    [3, 2],
    [4, 2],
  ]
  for (const [x, y] of places) await pickAt((x + 0.3) / width, (y + 0.7) / height)
  expect(commits).toEqual(places.map((place) => chartAt(...place)))
  expect(distance(at(part('thumb')), at(part('stage'), 4.5 / width, 2.5 / height))).toBeLessThan(1)
})

test('never blends the pixels of an image that is shown smaller, at any pixel ratio', async () => {
  await commands.devtools('Emulation.setDeviceMetricsOverride', {
    width: 900,
    height: 800,
    deviceScaleFactor: 2.5,
    mobile: false,
  })
  onTestFinished(() =>
    commands.devtools('Emulation.setDeviceMetricsOverride', {
      width: 900,
      height: 800,
      deviceScaleFactor: 1,
      mobile: false,
    }),
  )
  const { pickAt, part, state } = await mountImage(await chart(2000, 300))
  const color = await pickAt(0.9, 0.5)
  const [x, y] = [+inputOf(part('stage')).value, 299 - inputOf(part('stage'), 1).value]
  expect([color, Math.abs(x - 1800) < 10, Math.abs(y - 150) < 10]).toEqual([
    chartAt(x, y),
    true,
    true,
  ])
  await keys('ArrowRight', 'ArrowUp')
  expect(state.value).toBe(chartAt(x + 1, y - 1))
  await keys('Shift+ArrowLeft')
  expect(state.value).toBe(chartAt(x - 99, y - 1))
})

test('keys pick and stop at the edges, and a screen reader gets the place and the color', async () => {
  const { part, commits, wrapper } = await mountImage(await chart(5, 5), {
    attributes: ':swatches="3"',
  })
  inputOf(part('stage')).focus()
  await keys('Enter', 'ArrowDown', 'End', 'ArrowRight', 'PageUp')
  expect(commits).toEqual([chartAt(2, 2), chartAt(2, 3), chartAt(4, 3), chartAt(4, 0)])
  expect(inputOf(part('stage')).ariaValueText).toMatch(/^5, \w+/)
  expect(part('loupe')).toBeTruthy()
  expect((await axe.run(wrapper.element)).violations.map(({ id }) => id)).toEqual([])
})

test('a drag is one edit, and Escape takes the color and the thumb back', async () => {
  const { part, state, edits, pickAt } = await mountImage(await stripes(['red', 'lime', 'blue']))
  await pickAt(0.1, 0.5)
  const home = at(part('thumb'))
  await press(at(part('stage')))
  await moveTo(at(part('stage'), 1.2, 0.5))
  expect(state.value).toBe('rgb(0, 0, 255)')
  await keys('Escape')
  await release()
  expect(edits.slice(2)).toEqual([
    ['start', 'rgb(255, 0, 0)'],
    ['cancel', 'rgb(255, 0, 0)'],
  ])
  expect(at(part('thumb'))).toEqual(home)
})

test('the loupe centers the pixel under the mouse without picking, and stays clear of a finger', async () => {
  const dotted = await imageOf(60, 40, (context) => {
    context.fillRect(0, 0, 60, 40)
    context.fillStyle = 'white'
    for (const place of [
      [20, 30],
      [50, 2],
    ])
      context.fillRect(...place, 1, 1)
  })
  const { part, updates, state } = await mountImage(dotted)
  await moveTo(at(part('stage'), 20.5 / 60, 30.5 / 40))
  const screen = await screenOf(part('loupe'))
  expect([screen(0.5, 0.5), screen(0.5 + 1.2 / 11, 0.5), updates]).toEqual([
    'rgb(255,255,255)',
    'rgb(0,0,0)',
    [],
  ])
  await moveTo({ x: 0, y: 0 })
  expect(part('loupe')).toBeUndefined()

  const finger = at(part('stage'), 50.5 / 60, 2.5 / 40)
  await touch('touchStart', finger)
  expect(distance(at(part('loupe')), finger)).toBeGreaterThan(60)
  await touch('touchEnd')
  expect(state.value).toBe('rgb(255, 255, 255)')
})

test('the screen shows the image in its own colors', async () => {
  const { part } = await mountImage(await stripes(['#8c3b5e']))
  expect((await screenOf(part('stage')))(0.2, 0.2)).toBe('rgb(140,59,94)')
})

test('keeps the alpha, and a clear pixel changes nothing', async () => {
  const { pickAt } = await mountImage(await stripes(['#0000', 'lime']), {
    value: '#12345680',
    props: { format: 'hexa' },
  })
  expect([await pickAt(0.2, 0.5), await pickAt(0.8, 0.5)]).toEqual(['#12345680', '#00FF0080'])
})

test('a photo is turned upright', async () => {
  const jpeg = new Uint8Array(
    await (await stripes(['red', 'blue'], 32, { type: 'image/jpeg' })).arrayBuffer(),
  )
  // An Exif block with orientation 6: a quarter turn to the right.
  const exif = 'ffe1 0022 457869660000 4d4d002a00000008 0001 0112 0003 00000001 00060000 00000000'
    .match(/\w\w/g)
    .map((byte) => parseInt(byte, 16))
  const { state, pickAt } = await mountImage(
    new Blob([jpeg.slice(0, 2), new Uint8Array(exif), jpeg.slice(2)]),
  )
  expect(state.loads).toEqual([{ width: 32, height: 64 }])
  expect(deltaE(await pickAt(0.9, 0.2), 'red')).toBeLessThan(0.01)
  expect(deltaE(await pickAt(0.1, 0.8), 'blue')).toBeLessThan(0.01)
})

test('a pixel is Display P3 only when sRGB cannot hold it', async () => {
  const options = { props: { format: 'display-p3' }, attributes: ':swatches="2"' }
  const wide = await mountImage(
    await stripes(['color(display-p3 0 1 0)'], 4, { colorSpace: 'display-p3' }),
    options,
  )
  expect(await wide.pickAt()).toBe('color(display-p3 0 1 0)')
  wide.state.value = 'red'
  await click(wide.part('swatch'))
  expect(wide.state.value).toBe('color(display-p3 0 1 0)')

  const narrow = await mountImage(await stripes(['#00ff01']), options)
  expect(deltaE(await narrow.pickAt(), '#00ff01')).toBeLessThan(1e-4)
})

test('takes a chosen, a dropped and a pasted image, and shows its main colors', async () => {
  const { part, all, state, settled, announcement } = await mountImage(undefined, {
    attributes: ':swatches="4"',
  })
  const swatchColors = async () => {
    const colors = []
    for (const swatch of all('swatch')) colors.push((await click(swatch), state.value))
    return colors
  }
  part('choose').focus()
  await chooseFile(await stripes(['blue', 'red', 'red'], 300))
  await settled(1)
  expect(await swatchColors()).toEqual(['rgb(255, 0, 0)', 'rgb(0, 0, 255)'])

  await dragFile(part('stage'), await stripes(['lime']))
  await settled(2)
  expect(await swatchColors()).toEqual(['rgb(0, 255, 0)'])

  await navigator.clipboard.write([new ClipboardItem({ 'image/png': await stripes(['white']) })])
  inputOf(part('slider')).focus()
  await keys('ControlOrMeta+v')
  await settled(3)
  expect(announcement()).not.toContain('Not a color')
  expect(await swatchColors()).toEqual(['rgb(255, 255, 255)'])
})

const svg = (attributes, content = '') =>
  new Blob([`<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${content}</svg>`], {
    type: 'image/svg+xml',
  })

test('an SVG without a size opens', async () => {
  const { pickAt } = await mountImage(
    svg('viewBox="0 0 2 1"', '<path fill="#f60" d="M0 0h2v1H0z"/>'),
  )
  expect(await pickAt()).toBe('rgb(255, 102, 0)')
})

test.each([
  ['a file', (file) => file],
  ['an address', (file) => URL.createObjectURL(file)],
])('an SVG with HTML in it opens from %s', async (_, toSource) => {
  const html = '<div xmlns="http://www.w3.org/1999/xhtml" style="height:40px;background:#f60"/>'
  const content = `<foreignObject width="40" height="40">${html}</foreignObject>`
  const { pickAt, state } = await mountImage(toSource(svg('width="40" height="40"', content)))
  expect(state.errors).toEqual([])
  expect(await pickAt()).toBe('rgb(255, 102, 0)')
})

test.each([
  ['unreadable', () => new Blob(['not an image']), /damaged, or not an image/],
  ['missing', () => '/no-such-image.png', /missing/],
  [
    'oversized',
    () => svg('width="12000" height="9000"'),
    /12000 × 9000 pixels, over the limit of 100 megapixels/,
  ],
  [
    'cross-origin',
    async () => {
      onTestFinished(() => commands.stopServing())
      return commands.serveImage({})
    },
    /cross-origin/,
  ],
])('an image that is %s gives the cause, and changes nothing', async (_, source, cause) => {
  const { state, settled, pickAt, part, updates } = await mountImage(await stripes(['red']))
  state.src = await source()
  await settled(2)
  expect([state.errors[0].message, updates]).toEqual([expect.stringMatching(cause), []])
  expect(part('message').textContent).toMatch(/cannot be read/)
  expect(await pickAt()).toBe('rgb(255, 0, 0)')
})

test('an image on another origin opens when its server allows that', async () => {
  onTestFinished(() => commands.stopServing())
  const { pickAt } = await mountImage(
    await commands.serveImage({ 'access-control-allow-origin': '*' }),
  )
  expect(await pickAt()).toBe('rgb(0, 128, 128)')
})

test('the latest src wins, and none empties the part', async () => {
  const [slow, fast] = [await chart(1500, 1500), await stripes(['blue'])]
  const { state, settled, part } = await mountImage()
  state.src = slow
  await Promise.resolve().then(() => (state.src = fast))
  await settled(1)
  await createImageBitmap(slow).then(frame)
  expect(state.loads).toEqual([{ width: 1, height: 1 }])
  state.src = null
  await frame()
  expect([part('stage'), part('image').dataset.empty]).toEqual([undefined, ''])
})

test.each([
  ['read-only', { props: { readonly: true } }],
  ['disabled', { attributes: 'disabled' }],
])('while %s, nothing is picked or opened', async (_, options) => {
  const attributes = `:swatches="2" ${options.attributes ?? ''}`
  const { part, pickAt, updates } = await mountImage(await stripes(['red']), {
    ...options,
    attributes,
  })
  await pickAt()
  await click(part('swatch'))
  inputOf(part('stage')).focus()
  await keys('Enter', 'ArrowLeft')
  await dragFile(part('image'), await stripes(['blue']), ['dragenter'])
  expect([updates, part('choose').disabled, part('image').dataset.dropping]).toEqual([
    [],
    true,
    undefined,
  ])
})

describe('zoom', () => {
  const pixelOf = (color) => color.match(/\d+/g).slice(0, 2).map(Number)
  const isZoomed = (stage) => 'zoomed' in stage.dataset

  async function wheel(point, x, y, key) {
    await moveTo(point)
    if (key) await commands.keys('down', key)
    await commands.mouse('wheel', x, y)
    if (key) await commands.keys('up', key)
    await frame()
  }

  test('a pinch zooms around the fingers and pans, and leaves the color', async () => {
    const { part, state, commits, pickAt } = await mountImage(await chart(200, 100), {
      value: 'rgb(1, 2, 3)',
    })
    const stage = part('stage')
    const fingers = (x, gap) => [at(stage, x - gap, 0.5), at(stage, x + gap, 0.5)]
    await touch('touchStart', fingers(0.25, 0.05)[0])
    // A finger that stays alone picks. A second one that comes late takes that back.
    await expect.poll(() => state.value).not.toBe('rgb(1, 2, 3)')
    await touch('touchStart', ...fingers(0.25, 0.05))
    await touch('touchMove', ...fingers(0.25, 0.2))
    await touch('touchMove', ...fingers(0.5, 0.2))
    expect(part('loupe')).toBeUndefined()
    await touch('touchEnd')
    expect([state.value, commits, isZoomed(stage)]).toEqual(['rgb(1, 2, 3)', [], true])

    // 50 of the 200 columns show, around column 50.
    const screen = await screenOf(stage)
    await touch('touchStart', at(stage, 0.91, 0.5))
    await touch('touchEnd')
    const [x, y] = pixelOf(state.value)
    expect([x, Math.abs(y - 50) <= 1]).toEqual([70, true])
    expect(pixelOf(screen(0.91, 0.5))[0]).toBe(70)
    expect(distance(at(part('thumb')), at(stage, 0.91, 0.5))).toBeLessThan(4)
    expect(pixelOf(await pickAt(0.01, 0.5))[0]).toBe(25)
  })

  test('a pinch emits nothing, and the finger that stays after it pans', async () => {
    const { part, updates, edits, pickAt } = await mountImage(await chart(200, 100))
    const finger = (x) => at(part('stage'), x, 0.5)
    await touch('touchStart', finger(0.4), finger(0.6))
    await touch('touchMove', finger(0.3), finger(0.7))
    await commands.devtools('Input.dispatchTouchEvent', {
      type: 'touchEnd',
      touchPoints: [{ id: 1, ...finger(0.7) }],
    })
    await touch('touchMove', finger(0.1))
    await touch('touchEnd')
    expect([updates, edits]).toEqual([[], []])
    expect(pixelOf(await pickAt(0.505, 0.5))[0]).toBe(120)
  })

  test('the wheel zooms with Ctrl, and pans only what is zoomed', async () => {
    const { part, updates, pickAt } = await mountImage(await chart(200, 100))
    const stage = part('stage')
    const taken = []
    stage.addEventListener('wheel', (event) => taken.push(event.defaultPrevented))
    await wheel(at(stage), 0, -10)
    for (let turn = 0; turn < 2; turn++) await wheel(at(stage, 0.7525, 0.5), 0, -100, 'Control')
    await expect.poll(() => taken).toEqual([false, true, true])
    expect([isZoomed(stage), updates]).toEqual([true, []])
    expect(pixelOf(await pickAt(0.7525, 0.5))[0]).toBeCloseTo(150, -0.5)
    await wheel(at(stage), -2000, 0)
    await expect.poll(() => taken.length).toBe(4)
    expect(pixelOf(await pickAt(0.005, 0.5))[0]).toBe(0)
  })

  test('keys zoom and pan, the view follows the thumb, and a new image starts whole', async () => {
    const { part, state, updates, announcement, settled } = await mountImage(await chart(200, 100))
    const stage = part('stage')
    const shown = async () => pixelOf((await screenOf(stage))(0.01, 0.9))[0]
    inputOf(stage).focus()
    await keys('+', '+')
    expect([await shown(), announcement()]).toEqual([75, expect.stringContaining('400%')])
    await keys('Control+ArrowRight', 'Control+ArrowRight')
    expect([await shown(), updates]).toEqual([100, []])
    await keys('Home')
    expect([await shown(), state.value]).toEqual([0, chartAt(0, 50)])
    await keys('0')
    expect(isZoomed(stage)).toBe(false)
    await keys('+')
    state.src = await chart(100, 100)
    await settled(2)
    expect(isZoomed(stage)).toBe(false)
  })

  test('a tall screenshot keeps to the height limit, and widens as it is zoomed', async () => {
    const tall = await imageOf(390, 9000, (context) => context.fillRect(0, 0, 390, 9000))
    const { part } = await mountImage(tall)
    const size = () => [part('stage').offsetWidth, part('stage').offsetHeight]
    expect(size()).toEqual([24, 220])
    inputOf(part('stage')).focus()
    await keys(...'+++++')
    expect(size()).toEqual([part('image').offsetWidth, 220])
  })
})
