// The gallery's designs, each in a shadcn-vue app and worked by keyboard.
import { mount } from '@vue/test-utils'
import axe from 'axe-core'
import Color from 'colorjs.io'
import { describe, expect, test } from 'vitest'
import { commands } from 'vitest/browser'
import { h, shallowReactive } from 'vue'
import css from '../../playground/src/app.css?inline'
import designs from '../../playground/src/demos/designs.json'
import ShadcnApp from '../../playground/src/pages/ShadcnApp.vue'
import { at, drag, enter, frame, keys, press, release, moveTo, shifted } from './support/input.js'
import { addCss } from './support/mount.js'

const components = import.meta.glob(
  '../../playground/src/demos/{*Picker,PaletteWheel,OwnComponents}.vue',
  { eager: true, import: 'default' },
)
const sources = import.meta.glob(
  '../../playground/src/demos/{*Picker,PaletteWheel,OwnComponents}.vue',
  { eager: true, import: 'default', query: '?raw' },
)

const all = (selector) => [...document.querySelectorAll(`.shadcn-app ${selector}`)]
const one = (selector) => all(selector)[0]
const named = (label, selector = '') => one(`${selector}[aria-label^="${label}"]`)
const withText = (text) => all('button').find((each) => each.textContent.includes(text))
const axesOf = (part) => all(`[data-part=${part}] input`).map((input) => input.ariaLabel)
const hslOf = (color) => new Color(color).to('hsl').coords

/** Goes to a control with the Tab key alone, and presses keys there. */
async function use(control, ...pressed) {
  for (let stops = 0; document.activeElement !== control; stops++) {
    expect(stops, `Tab never reaches ${control?.outerHTML}`).toBeLessThan(30)
    const isBehind =
      control.compareDocumentPosition(document.activeElement) & Node.DOCUMENT_POSITION_FOLLOWING
    await commands.keys('press', isBehind ? 'Shift+Tab' : 'Tab')
  }
  for (const key of pressed) await keys(key)
}

async function expectAccessible() {
  const { violations } = await axe.run('.shadcn-app', {
    rules: { 'target-size': { enabled: true } },
  })
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id} ${html}`))).toEqual(
    [],
  )
}

/** The degrees from the first color's hue to each one's, to the nearest 5. */
const turnsOf = (colors) =>
  colors.map((color) => (Math.round((hslOf(color)[0] - hslOf(colors[0])[0] + 360) / 5) * 5) % 360)

const LAYERS = [
  { name: 'A', color: '#FF0000', opacity: 1 },
  { name: 'B', color: '#0000FF', opacity: 0.5 },
  { name: 'C', color: '#00FF00', opacity: 0.2 },
]

/** For each design: its model at the start, and what it has to do. */
const ROWS = {
  'photo-editor': [
    '#336699',
    async (model) => {
      const seen = []
      await use(one('[type=radio]'))
      for (let i = 0; i < 9; i++) {
        seen.push([...axesOf('slider'), ...axesOf('area')])
        await keys('ArrowDown')
      }
      const spaces = [0, 3, 6].map((first) => seen.slice(first, first + 3).map(([strip]) => strip))
      expect(spaces.slice(0, 2).join()).toBe('Hue,Saturation,Brightness,Red,Green,Blue')
      expect(new Set(spaces.flat()).size).toBe(9)
      for (const [i, [strip, ...area]] of seen.entries())
        expect(area).toEqual(spaces[Math.floor(i / 3)].filter((each) => each !== strip))
      await keys('ArrowDown', 'ArrowDown', 'ArrowDown')
      await use(one('[data-part=slider] input'), 'End')
      await use(one('[data-part=area] input'), 'ArrowRight', 'ArrowUp')
      expect(model.value).toBe('#FF679A')
    },
  ],
  painter: [
    '#FF0000',
    async (model) => {
      const outline = () => one('[data-shape=triangle] [data-part=surface]').style.clipPath
      const before = outline()
      await use(one('[data-part=ring] input'), 'ArrowRight')
      expect(model.value).toBe('#FF0400')
      expect(outline()).not.toBe(before)
      await use(withText('disc'), 'Space')
      await use(one('[data-part=wheel] [data-shape=disc] input'), 'ArrowDown')
      expect(model.value).toBe('#FC0400')
    },
  ],
  'palette-wheel': [
    ['#FF0000', '#00FF80', '#0080FF', '#FF9999', '#99FFCC'],
    async (model) => {
      const start = model.value
      await use(named('Color 3'), 'Enter')
      expect(model.value).toBe(start)
      await use(one('[data-part=area] input'), 'Shift+ArrowRight')
      expect(hslOf(model.value[2])[0]).toBeCloseTo(220, 0)
      expect(turnsOf(model.value)).toEqual([0, 150, 210, 0, 150])
      expect(model.value.map((each) => hslOf(each)[2])).toEqual(start.map((each) => hslOf(each)[2]))

      const [first] = model.value
      await use(one('[data-part=slider] input'), 'Home')
      expect([model.value[0], model.value[2]]).toEqual([first, '#000000'])
      await keys('End')
      await use(one('select'), 'ArrowDown')
      expect(turnsOf(model.value)).toEqual([0, 120, 240, 0, 120])

      const marker = named('Color 2')
      const before = model.value[1]
      await drag(at(marker), at(one('[data-part=area]'), 0.75, 0.5))
      expect([marker.ariaPressed, model.value[1] === before]).toEqual(['true', false])
      expect(hslOf(model.value[1])[0]).toBeCloseTo(90, -1)
      expect(turnsOf(model.value)).toEqual([0, 120, 240, 0, 120])
    },
  ],
  lamp: [
    '#FF0000',
    async (model) => {
      await use(one('[data-shape=disc] input'), 'ArrowRight')
      expect(model.value).toBe('#FF0400')
      await use(named('Temperature'), 'End')
      expect(hslOf(model.value)[0]).toBeGreaterThan(200)
      await use(named('Brightness'), 'Shift+ArrowLeft')
      expect(one('> *').textContent).toMatch(/Brightness90 %.*Temperature9000 K/)
    },
  ],
  office: [
    null,
    async (model) => {
      const checked = () => all('button').filter((each) => each.textContent.includes('✓'))
      expect(checked()).toEqual([withText('No color')])
      await use(named('Gray, pale'), 'ArrowRight', 'ArrowDown', 'Enter')
      expect(checked()).toEqual([named('Red, light')])
      expect(model.value).toMatch(/^#F.{5}$/)
      const tips = all('[data-part=swatch-content] > span').filter((tip) => tip.checkVisibility())
      expect(tips.map((tip) => tip.textContent)).toContain('Red, light')
      expect(tips.length).toBeLessThan(3)

      const custom = () => all('[aria-label=Custom] [role=option]')
      await use(one('[data-part=add]'), 'Enter')
      expect(custom()).toHaveLength(4)
      await use(custom()[3], 'Delete')
      expect(custom()).toHaveLength(3)
      await use(withText('No color'), 'Enter')
      expect(model.value).toBe(null)
    },
  ],
  phone: [
    '#FF000080',
    async (model) => {
      await use(one('[role=option]'), 'ArrowRight', 'Enter')
      expect(model.value).toMatch(/^#0.{5}80$/)
      expect(document.activeElement.ariaSelected).toBe('true')
      await use(withText('Grid'), 'ArrowRight')
      await expect.poll(() => axesOf('area')).toEqual(['Hue', 'Lightness'])
      await use(withText('Spectrum'), 'ArrowRight')
      await expect.poll(() => named('Red')).toBeTruthy()
      await use(named('Red'), 'End')
      expect(model.value).toMatch(/^#FF.{4}80$/)
    },
  ],
  layers: [
    LAYERS,
    async (model) => {
      const [hex, opacity] = all('[data-part=field]')
      const shown = () => [hex, opacity].map((field) => field.value || field.placeholder)
      const layers = () => model.value.map((layer) => `${layer.color} ${layer.opacity}`)
      expect(shown()).toEqual(['Mixed', 'Mixed'])

      await press(at(one('[data-part=area]')))
      await moveTo(shifted(at(one('[data-part=area]')), 20))
      expect(model.value[0].color).toBe(model.value[1].color)
      await keys('Escape')
      await release()
      expect([model.value, shown()]).toEqual([LAYERS, ['Mixed', 'Mixed']])

      await use(opacity)
      await enter(opacity, '100')
      expect(layers()).toEqual(['#FF0000 1', '#0000FF 1', '#00FF00 0.2'])
      await use(one('[data-part=slider][data-channel=alpha] input'), 'Home')
      expect(layers()).toEqual(['#FF0000 0', '#0000FF 0', '#00FF00 0.2'])
      expect(shown()).toEqual(['Mixed', '0'])
      await use(all('[type=checkbox]')[2], 'Space')
      await enter(hex, 'FF0000')
      expect(layers()).toEqual(['#FF0000 0', '#FF0000 0', '#FF0000 0.2'])
      expect(shown()).toEqual(['FF0000', 'Mixed'])
    },
  ],
  'own-components': [
    '#FF0000',
    async (model) => {
      expect(all(':is([data-part=slider], [data-part=item], [data-part=trigger])')).toEqual([])
      await use(named('Pick'), 'Enter')
      await expect.poll(() => one('[role=dialog]')?.contains(document.activeElement)).toBe(true)
      await keys('ArrowDown', 'Escape')
      expect(model.value).toBe('#FC0000')
      await expect.poll(() => document.activeElement).toBe(named('Pick'))
      await use(named('Color value'))
      await enter(named('Color value'), 'teal')
      await use(named('Space'), 'Enter')
      await expect.poll(() => document.activeElement.textContent).toBe('HSL')
      await keys('ArrowDown')
      await expect.poll(() => document.activeElement.textContent).toBe('RGB')
      await keys('Enter')
      await expect.poll(() => document.activeElement).toBe(named('Space'))
      await use(named('Red', '[role=slider]'), 'End')
      expect(model.value).toBe('#FF8080')
    },
  ],
  devtools: [
    '#FF0000',
    async (model) => {
      const texts = []
      for (let i = 0; i < 4; i++) {
        await use(one('[aria-label$="next format"]'), 'Enter')
        texts.push(named('Color value').value)
      }
      expect(texts.map((text) => text.match(/^(#|\w+)/)[0])).toEqual(['rgba', 'hsla', 'oklch', '#'])
      expect(model.value).toBe('#FF0000')
      expect(Math.max(...all('polyline').map((line) => line.points.length))).toBeGreaterThan(10)
      await use(one('[data-part=fix]'), 'Enter')
      expect(new Color(model.value).contrastWCAG21('white')).toBeGreaterThanOrEqual(4.5)
    },
  ],
}

test('the gallery lists these designs', () =>
  expect(designs.map(({ name }) => name)).toEqual(Object.keys(ROWS)))

describe.each(designs)('$title', ({ name, component }) => {
  const path = `../../playground/src/demos/${component}.vue`

  test('is 60 lines at most, on public API, with no pointer handling', () => {
    const source = sources[path]
    expect(source.split('\n').filter(Boolean).length).toBeLessThanOrEqual(60)
    for (const [, from] of source.matchAll(/from '(.+)'/g))
      expect(['vue', 'tintkit', 'tintkit/color', 'reka-ui/namespaced']).toContain(from)
    expect(source).not.toMatch(/(@|\bon)(pointer|mouse|touch|key)|addEventListener|client[XY]/i)
  })

  test('does what it says by keyboard, and passes axe', async () => {
    addCss(css)
    const [value, check] = ROWS[name]
    const model = shallowReactive({ value })
    const design = () =>
      h(components[path], {
        modelValue: model.value,
        'onUpdate:modelValue': (next) => (model.value = next),
      })
    const page = () => [h('button', 'Start'), h(ShadcnApp, design)]
    mount(page, { attachTo: document.body, global: { stubs: { transition: false } } })
    await frame()
    await expectAccessible()
    document.querySelector('button').focus()
    await check(model)
  })
})
