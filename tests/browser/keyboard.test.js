import { expect, test } from 'vitest'
import { commands } from 'vitest/browser'
import { nextTick } from 'vue'
import { at, drag, frame, keys, screenOf } from './support/input.js'
import { COMMON, inputOf, mountParts, thumbOf } from './support/mount.js'
import { deltaE } from '../support/oracle.js'

const value = 'hsv(180, 50%, 50%)'

test.each([
  ['ArrowRight', 51, 50],
  ['ArrowLeft', 49, 50],
  ['ArrowUp', 50, 51],
  ['Shift+ArrowDown', 50, 40],
  ['PageUp', 50, 60],
  ['PageDown', 50, 40],
  ['Home', 0, 50],
  ['End', 100, 50],
  ['Alt+ArrowUp', 50, 100],
  ['Alt+ArrowRight', 100, 50],
  ['w', 50, 51],
  ['a', 49, 50],
  ['s', 50, 49],
  ['Shift+KeyD', 60, 50],
])('%s on the canvas', async (key, s, v) => {
  const { part, color, commits } = mountParts(COMMON, { value })
  inputOf(part('canvas')).focus()
  await keys(key)
  expect(color.hsv.value).toEqual({ h: 180, s: s / 100, v: v / 100 })
  expect(commits).toHaveLength(1)
})

test.each([
  ['', 'ArrowRight', 181],
  ['', 'ArrowDown', 179],
  ['', 'End', 360],

  ['inverted', 'ArrowRight', 179],
  ['inverted', 'Home', 0],
  ['inverted', 'PageUp', 190],
  ['orientation="vertical"', 'ArrowUp', 181],
  ['orientation="vertical" inverted', 'ArrowUp', 179],
])('on a slider %s, %s gives %d', async (attributes, key, hue) => {
  const { slider, color } = mountParts(`<P-SliderHue ${attributes} />`, { value })
  inputOf(slider()).focus()
  await keys(key)
  expect(color.hsv.value.h).toBe(hue)
})

test('hue stops at the end of a slider and wraps on the wheel', async () => {
  const { slider, part, color } = mountParts('<P-SliderHue /><P-Wheel />', { value: 'red' })
  inputOf(slider()).focus()
  await keys('ArrowLeft')
  expect(color.hsv.value.h).toBe(0)
  inputOf(part('wheel')).focus()
  await keys('ArrowLeft')
  expect(color.hsv.value.h).toBe(359)
})

test('held keys commit once, when the last comes up', async () => {
  const { part, commits, updates } = mountParts(COMMON, { value })
  inputOf(part('canvas')).focus()
  for (const key of ['ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowRight'])
    await commands.keys('down', key)
  await commands.keys('up', 'ArrowUp')
  expect([updates.length, commits]).toEqual([4, []])
  await commands.keys('up', 'ArrowRight')
  expect(commits).toEqual([updates.at(-1)])
})

test('a key that is still held when focus leaves commits', async () => {
  const { slider, commits, field } = mountParts(COMMON, { value })
  inputOf(slider()).focus()
  await commands.keys('down', 'End')
  field('hex').focus()
  await commands.keys('up', 'End')
  expect(commits).toHaveLength(1)
})

test('focus follows to the other axis when the key comes up or repeats', async () => {
  const { part, slider } = mountParts(COMMON, { value })
  const [across, up] = [0, 1].map((index) => inputOf(part('canvas'), index))
  across.focus()
  await commands.keys('down', 'ArrowUp')
  expect([document.activeElement, up.value]).toEqual([across, '51'])
  await commands.keys('up', 'ArrowUp')
  expect(document.activeElement).toBe(up)

  await commands.keys('down', 'ArrowRight')
  await commands.keys('down', 'ArrowRight')
  expect(document.activeElement).toBe(across)
  await commands.keys('up', 'ArrowRight')

  // A key that came up elsewhere is forgotten.
  await commands.keys('down', 'ArrowUp')
  inputOf(slider()).focus()
  await commands.keys('up', 'ArrowUp')
  await keys('Shift+Tab')
  expect(document.activeElement).toBe(across)
})

test('the canvas is one tab stop, whichever axis moved last', async () => {
  const { part, slider } = mountParts(COMMON, { value })
  inputOf(part('canvas')).focus()
  for (const key of ['ArrowUp', 'ArrowRight']) {
    await keys(key, 'Tab')
    expect(document.activeElement).toBe(inputOf(slider()))
    await keys('Shift+Tab')
    expect(document.activeElement).toBe(inputOf(part('canvas'), key === 'ArrowUp' ? 1 : 0))
  }
})

test.each([
  ['the page', (state, dir) => (document.documentElement.dir = dir)],
  ['the dir prop', (state, dir) => (state.props.dir = dir)],
])('gradient, pointer and keys agree with the direction from %s', async (_, setDirection) => {
  const { state, slider, part, color } = mountParts(
    '<P-Canvas /><P-SliderRed /><P-SliderBlue orientation="vertical" />',
    { value },
  )
  for (const dir of ['rtl', 'ltr']) {
    setDirection(state, dir)
    await frame()
    const mirror = (x) => (dir === 'rtl' ? 1 - x : x)

    for (const target of [part('canvas'), slider('rgb.r')]) {
      color.hsv.value = { h: 180, s: 0.9, v: 0.8 }
      await nextTick()
      const seen = (await screenOf(target))(0.4)
      await drag(at(target, 0.4))
      expect(deltaE(seen, color.hex.value)).toBeLessThan(0.01)
      const before = at(thumbOf(target)).x
      await keys('ArrowLeft')
      expect(at(thumbOf(target)).x).toBeLessThan(before)
    }
    expect(color.rgb.value.r).toBe(mirror(0.4) * 255 + (dir === 'rtl' ? 1 : -1))
    await drag(at(slider('rgb.b'), 0.5, 0.8))
    expect(color.rgb.value.b).toBe(51)
  }
})
