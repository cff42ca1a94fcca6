import { describe, expect, test } from 'vitest'
import { commands } from 'vitest/browser'
import { at, distance, drag, frame, press, release } from './support/input.js'
import { screenOf, shifted, touch } from './support/input.js'
import { mountParts, mountTemplate, thumbOf } from './support/mount.js'

const value = 'hsv(180, 40%, 80%)'

test.each([
  ['P-Canvas', '', { x: 40, y: 80 }],
  ['P-Canvas', 'type="OKHSV"', { x: expect.any(Number), y: expect.any(Number) }],
  ['P-Area', 'x="hsv.h" y="hsv.s"', { x: 180, y: 40 }],
  ['P-SliderHue', '', 180],
  ['P-SliderAlpha', '', 100],
  ['P-SliderGamma', '', 1],
  ['P-Slider', 'channel="rgb.g"', 204],
  ['P-Wheel', '', 180],
])('the thumb slot of %s %s gets the value and the drag', async (name, attributes, expected) => {
  const { part, canvasLoaded } = mountParts(
    `<${name} ${attributes} #thumb="scope"><i :title="JSON.stringify(scope)" /></${name}>`,
    { value },
  )
  if (attributes.includes('OK')) await canvasLoaded()
  const scope = () => JSON.parse(part('thumb').querySelector('i').title)
  expect(scope()).toEqual({ value: expected, dragging: false })
  const before = scope().value
  await press(at(part('thumb').parentElement, 0.95, 0.5))
  expect(scope().dragging).toBe(true)
  expect(scope().value).not.toEqual(before)
  await release()
  expect(scope().dragging).toBe(false)
})

test.each([
  ['', (along) => [along, 0.5]],
  ['inverted', (along) => [1 - along, 0.5]],
  ['orientation="vertical"', (along) => [0.5, 1 - along]],
])('a contained thumb %s stays inside, over the color that it gives', async (attribute, place) => {
  const { part, color } = mountParts(
    `<P-SliderRed contain ${attribute} style="--tintkit-thumb-size: 40px" />`,
    { value: '#000000' },
  )
  const [track, thumb] = [part('track'), part('thumb')]
  thumb.style.visibility = 'hidden'
  const colorAt = await screenOf(track)
  thumb.style.visibility = ''
  for (const along of [0.8, 0.2]) {
    await drag(at(track, ...place(along)))
    expect(distance(at(thumb), at(track, ...place(along)))).toBeLessThan(1)
    const [red] = colorAt(...place(along)).match(/\d+/)
    expect(Math.abs(red - color.rgb.value.r)).toBeLessThan(3)
  }
  for (const end of [1, 0]) {
    await drag(at(thumb), at(track, ...place(end)))
    expect(color.rgb.value.r).toBe(end * 255)
    expect(distance(at(thumb, ...place(end)), at(track, ...place(end)))).toBeLessThan(1)
  }
})

test.each([
  '<P-Canvas /><P-SliderHue orientation="vertical" />',
  '<P-Area /><P-SliderHue orientation="vertical" />',
  '<div><P-SliderHue orientation="vertical" /></div><P-Canvas />',
])('a canvas or an area takes the rest of a flex row: %s', (parts) => {
  const { part } = mountParts(`<div style="display: flex; width: 200px">${parts}</div>`, { value })
  expect([(part('canvas') ?? part('area')).offsetWidth, part('slider').offsetWidth]).toEqual([
    176, 24,
  ])
})

test('the browser tells assistive technology which axes are vertical', async () => {
  mountParts('<P-Canvas /><P-SliderHue orientation="vertical" /><P-SliderAlpha />', { value })
  await frame()
  const { frameTree } = await commands.devtools('Page.getFrameTree')
  const { nodes } = await commands.devtools('Accessibility.getFullAXTree', {
    frameId: frameTree.childFrames.at(-1).frame.id,
  })
  const sliders = nodes.filter(({ role }) => role?.value === 'slider')
  const orientationOf = ({ properties }) => properties.find(({ name }) => name === 'orientation')
  expect(
    Object.fromEntries(sliders.map((node) => [node.name.value, orientationOf(node).value.value])),
  ).toEqual({
    Saturation: 'horizontal',
    Brightness: 'vertical',
    Hue: 'vertical',
    Opacity: 'horizontal',
  })
})

describe('a finger on a slider', () => {
  const mountTall = (attribute = '') =>
    mountParts(`<P-SliderHue ${attribute} />`, {
      value,
      props: { style: 'margin: 200px 0 2000px' },
    })

  async function swipe(from, ...moves) {
    await touch('touchStart', from)
    for (const move of moves) await touch('touchMove', shifted(from, ...move))
    // A finger that rests before it lifts leaves no fling behind.
    for (let i = 0; i < 4; i++) await touch('touchMove', shifted(from, ...moves.at(-1)))
    await touch('touchEnd')
  }

  test('edits with a tap, and with a swipe that begins along it', async () => {
    const { slider, color, commits } = mountTall()
    await touch('touchStart', at(slider(), 0.25))
    await touch('touchEnd')
    expect(color.hsv.value.h).toBeCloseTo(90, 0)
    await swipe(at(thumbOf(slider())), [30, 2], [slider().offsetWidth / 2, -60])
    expect(color.hsv.value.h).toBeCloseTo(270, 0)
    expect([scrollY, commits.length]).toEqual([0, 2])
  })

  test('edits a vertical one with a vertical swipe', async () => {
    const { slider, color } = mountTall('orientation="vertical"')
    await swipe(at(slider()), [0, -20], [0, -44])
    expect([scrollY, color.hsv.value.h]).toEqual([0, expect.closeTo(270, 0)])
  })

  test.each([
    ['track', 0.2],
    ['thumb', 0.5],
  ])('scrolls with a vertical swipe from the %s, and emits nothing', async (_, x) => {
    const { slider, updates, edits } = mountTall()
    await swipe(at(slider(), x), [3, -2], [4, -30], [12, -60], [20, -90])
    await expect.poll(() => scrollY).toBeGreaterThan(30)
    expect([updates, edits, slider().dataset.dragging]).toEqual([[], [], undefined])
    expect(slider().contains(document.activeElement)).toBe(false)
  })
})

test.each([
  ['<P-Picker v-bind="root" />', true],
  ['<P-Popover v-bind="root" open />', true],
  ['<P-Root v-bind="root"><P-Canvas /></P-Root>', false],
])('in %s, a loupe shows the color above a finger: %s', async (template, isShown) => {
  const { part } = mountTemplate(`<div style="padding: 60px 0">${template}</div>`, {
    value: '#FF0000',
  })
  await expect.poll(() => part('canvas')?.offsetWidth).toBeTruthy()
  await Promise.all(document.getAnimations().map(({ finished }) => finished))
  const thumb = thumbOf(part('canvas'))
  const point = at(thumb)
  // The thumb is in the top corner, so this is outside a popover.
  async function isRedAbove() {
    const { left, top, width } = thumb.getBoundingClientRect()
    const spot = document.body.appendChild(document.createElement('div'))
    spot.style = `position: fixed; left: ${left + width / 2}px; top: ${top - 52}px; padding: 1px`
    return (await screenOf(spot))(0) === 'rgb(255,0,0)'
  }
  await press(point)
  expect(await isRedAbove()).toBe(false)
  await release()
  await touch('touchStart', point)
  expect([await isRedAbove(), at(thumb)]).toEqual([isShown, point])
  await touch('touchEnd')
  expect(await isRedAbove()).toBe(false)
})
