import {
  ColorPicker,
  ColorPickerArea,
  ColorPickerCanvas,
  ColorPickerRoot,
  ColorPickerSliderHue,
  ColorScale,
} from 'tintkit'
import { expect, test, vi } from 'vitest'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { PART_NAMES, renderEveryPart, renderPart } from '../support/every-part.js'

const render = (content) => renderToString(createSSRApp({ render: content }))
const inRoot = (props, content) => render(() => h(ColorPickerRoot, props, content))

test('every part renders on the server without a warning', async () => {
  const warn = vi.spyOn(console, 'warn')
  const html = await inRoot({ modelValue: '#FF690080', name: 'color' }, renderEveryPart)
  expect(html).toContain('value="FF6900"')
  expect(html).toContain('name="color" value="#FF690080"')
  expect(html).not.toMatch(/NaN|undefined|data-part="(dropper|recent)"/)
  expect(warn).not.toHaveBeenCalled()
})

test.each([
  ['hsv(90, 20%, 70%)', ColorPickerSliderHue, {}, 'left:25%'],
  ['hsv(90, 20%, 70%)', ColorPickerCanvas, {}, 'left:20%;top:30%'],
  ['oklch(0.7 0.1 90)', ColorPickerCanvas, { type: 'OKLCH' }, 'left:25%;top:30%'],
  ['lab(50 25 -25)', ColorPickerArea, { x: 'lab.a', y: 'lab.b' }, 'left:60%;top:60%'],
  [
    'hsv(90, 50%, 70%)',
    ColorPickerArea,
    { x: 'hsv.h', y: 'hsv.s', shape: 'disc' },
    'left:75%;top:50%',
  ],
])('the thumb for %s is in place', async (modelValue, part, props, style) => {
  expect(await inRoot({ modelValue }, () => h(part, props))).toContain(style)
})

test('requests share no state', async () => {
  const page = (modelValue) =>
    render(() => h(ColorPicker, { modelValue, sections: { recent: true } }))
  const alone = await page('#808080')
  const [, together] = await Promise.all([page('#FF6900'), page('#808080'), page('#00FF00')])
  expect(together).toBe(alone)
})

test.each([
  [{ x: 'lab.a', y: 'hsl.l' }, /two different channels of one space.*"lab.a" y="hsl.l"/],
  [{ x: 'hsb.b', y: 'hsv.v' }, /two different channels/],
  [{ x: 'alpha', y: 'alpha' }, /two different channels/],
  [{ x: 'lab.q', y: 'lab.b' }, /Unknown channel "lab.q"/],
  [{ x: 'lab.a', y: 'lab.b', shape: 'triangle' }, /saturation by brightness/],
  [{ shape: 'star' }, /rect, disc or triangle.*"star"/],
])('an area with %j says what is wrong', async (props, message) => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  const errors = []
  const app = createSSRApp(() => h(ColorPickerRoot, () => h(ColorPickerArea, props)))
  app.config.errorHandler = (error) => errors.push(error.message)
  await renderToString(app)
  expect(errors).toEqual([expect.stringMatching(message)])
})

const STANDS_ALONE = ['ColorPickerPopover', 'ColorPickerSliderGamma', 'ColorScale']

test.each(PART_NAMES.filter((name) => !STANDS_ALONE.includes(name)))(
  '%s outside a root names both',
  async (name) => {
    vi.spyOn(console, 'warn').mockImplementation(() => {})
    const errors = []
    const app = createSSRApp(() => renderPart(name))
    app.config.errorHandler = ({ message }) => errors.push(message)
    await renderToString(app)
    expect(errors[0]).toMatch(new RegExp(`${name}.* inside ColorPickerRoot`))
  },
)

test('a color scale renders the colors of a palette file, whose reader comes on demand', async () => {
  const html = await render(() => h(ColorScale, { colors: ':root{--a:red;--b:blue}' }))
  expect(html.match(/title="[^"]*"/g)).toEqual(['title="a, #FF0000"', 'title="b, #0000FF"'])
})
