import fc from 'fast-check'
import { ControlsPanel, createControls, useCssControls } from 'tintkit/controls'
import { commentsToCss } from 'tintkit/gui'
import { expect, onTestFinished, test, vi } from 'vitest'
import { ref } from 'vue'
import { click, enter, frame } from './support/input.js'
import { addCss, mountTemplate } from './support/mount.js'
import { mountPanel } from './support/panel.js'

const { documentElement: root } = document
const read = (name, element = root) => getComputedStyle(element).getPropertyValue(name)

async function mountCss(options = { include: '--t-*' }) {
  const store = createControls()
  const Editor = {
    components: { ControlsPanel },
    template: '<div id="box" ref="box" /><ControlsPanel :store styling="vanillacss" />',
    setup() {
      const box = ref()
      useCssControls({ store, ...(options.isScoped && { scope: box }), ...options })
      return { store, box }
    },
  }
  const page = mountTemplate('<Editor />', { global: { components: { Editor } } })
  onTestFinished(() => root.removeAttribute('style'))
  await frame()
  const summary = () =>
    Object.fromEntries(
      store.root.children.map(({ key, type, value, settings: { min, max, unit } }) => [
        key,
        type.name === 'color' ? value : `${min}..${value}${unit}..${max}`,
      ]),
    )
  return { ...page, store, summary }
}

test('colors and dimensions are found wherever they are declared, and the rest is skipped', async () => {
  addCss(`
    :root { --t-hex: #F00; --t-name: teal; --t-mix: color-mix(in srgb, red, blue); --t-alias: var(--t-hex);
      --t-px: 12px; --t-wide: 1280px; --t-minus: -.125em; --t-time: 150ms; --t-view: 40dvh;
      --t-plain: 3; --t-font: serif; --t-pair: 1px 2px; --t-odd: 3foo; --t-out: 1px; --other: 1px }
    @layer a { @media screen { html { --t-deep: oklch(0.7 0.1 20); &:not(.x) { --t-nested: 50% } } } }
    @media print { :root { --t-print: 1px } }
    .elsewhere { --t-local: 1px }`)
  root.style.setProperty('--t-inline', '45deg')
  const { summary } = await mountCss({ include: /^--t-/g, exclude: ['--t-out'] })
  expect(summary()).toEqual({
    '--t-hex': '#F00',
    '--t-name': 'teal',
    '--t-mix': 'color(srgb 0.5 0 0.5)',
    '--t-alias': '#F00',
    '--t-px': '0..12px..100',
    '--t-wide': '0..1280px..2560',
    '--t-minus': '-5..-0.125em..5',
    '--t-time': '0..150ms..2000',
    '--t-view': '0..40dvh..100',
    '--t-deep': 'oklch(0.7 0.1 20)',
    '--t-nested': '0..50%..100',
    '--t-inline': '0..45deg..360',
  })
  expect([...root.style]).toEqual(['--t-inline'])
})

test('an unreadable sheet breaks nothing, and an override reaches into it', async () => {
  addCss(':root { --t-secret: 3 }')
  const sheet = [...document.styleSheets].at(-1)
  vi.spyOn(sheet, 'cssRules', 'get').mockImplementation(() => {
    throw new DOMException('Cannot access rules', 'SecurityError')
  })
  addCss(':root { --t-open: 1px }')
  const { summary } = await mountCss({
    include: '--t-*',
    overrides: { '--t-secret': { min: 0, max: 9 } },
  })
  expect(summary()).toEqual({ '--t-open': '0..1px..100', '--t-secret': '0..3..9' })
})

test('edits reach the page, Copy CSS gives them, and unmounting restores it', async () => {
  addCss('#box { --t-a: 1px; --t-b: 2px; --t-c: red }')
  const { all, store, wrapper } = await mountCss({ isScoped: true })
  const box = wrapper.find('#box').element
  await enter(all('field')[0], '8')
  store.set('--t-c', 'blue')
  await click(all('more')[0])
  await click(wrapper.findAll('button').find((button) => button.text() === 'Copy CSS').element)
  expect(read('--t-a', box)).toBe('8px')
  expect(await navigator.clipboard.readText()).toBe('#box {\n  --t-a: 8px;\n  --t-c: blue;\n}\n')
  wrapper.unmount()
  expect([box.hasAttribute('style'), store.root.children.length]).toEqual([false, 0])
})

test('outside changes flow back, and are what unmounting leaves', async () => {
  addCss(':root { --t-a: 1px }')
  const { store, wrapper } = await mountCss()
  const after = async (change) => (change(), await frame(), [store.get('--t-a'), read('--t-a')])
  expect(await after(() => root.style.setProperty('--t-a', '5px'))).toEqual([5, '5px'])
  expect(await after(() => store.reset())).toEqual([1, '1px'])
  expect(await after(() => store.set('--t-a', 7))).toEqual([7, '7px'])
  expect(await after(() => root.style.removeProperty('--t-a'))).toEqual([1, '1px'])
  expect(await after(() => root.style.setProperty('--t-a', '2em'))).toEqual([1, '2em'])
  expect(store.find('--t-a').error).toContain('2em')
  await after(() => store.set('--t-a', 9))
  wrapper.unmount()
  expect(read('--t-a')).toBe('2em')
})

test('any control writes a variable, and its switch restores the original', async () => {
  const target = document.body.appendChild(document.createElement('p'))
  target.style.setProperty('--tint', 'teal', 'important')
  const { part, within, unmount } = mountPanel({
    tint: { value: '#ff0000', cssVar: '--tint', cssChannels: 'rgb', target },
  })
  expect(['--tint', '--tint-r', '--tint-g'].map((name) => read(name, target))).toEqual([
    '#ff0000',
    '255',
    '0',
  ])
  await click(part('switch'))
  expect([target.style.cssText, within('tint').disabled]).toEqual([
    '--tint: teal !important;',
    true,
  ])
  await click(part('switch'))
  expect(read('--tint', target)).toBe('#ff0000')
  unmount()
  expect(target.style.cssText).toBe('--tint: teal !important;')
})

test('whatever a text or a choice holds, Chromium reads its CSS as one variable', () => {
  const unit = fc.constantFrom(...'a1 ()[]{};:!"\'\\/*\n<,', 'url(', '/*', '*/')
  fc.assert(
    fc.property(fc.string({ unit }), fc.constantFrom('text', 'select'), (value, type) => {
      const control = { key: 'a', type, default: value, options: [{ label: '', value }] }
      const sheet = new CSSStyleSheet()
      sheet.replaceSync(commentsToCss([control, { key: 'b', type: 'number', default: 1 }]))
      expect([...sheet.cssRules].map(({ style }) => [...style])).toEqual([['--a', '--b']])
    }),
    { seed: 9, numRuns: 3000 },
  )
})
