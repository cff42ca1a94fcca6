import bootstrap from 'bootstrap/dist/css/bootstrap.css?raw'
import fc from 'fast-check'
import { ControlsPanel, createControls, useCssControls } from 'tintkit/controls'
import { pageValues, sliderControl, useControlsWith } from 'tintkit/controls'
import { commentsToCss } from 'tintkit/gui'
import { expect, onTestFinished, test, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { ref } from 'vue'
import { memoryStorage } from '../controls/support.js'
import { click, enter, frame } from './support/input.js'
import { addCss, mountTemplate } from './support/mount.js'
import { mountPanel } from './support/panel.js'
import { takeWarnings } from './support/warnings.js'
import { drawerLoaded } from './drawer.js'

const { documentElement: root } = document
const read = (name, element = root) => getComputedStyle(element).getPropertyValue(name)

const inlineVariables = () => [...root.style].filter((name) => name.startsWith('--'))

async function mountCss(options = { include: '--t-*' }, store = createControls()) {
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
  expect(inlineVariables()).toEqual(['--t-inline'])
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
  await drawerLoaded()
  const copy = wrapper.findAll('button').find((button) => button.text() === 'Copy CSS').element
  const spoken = () => copy.parentElement.querySelector('[aria-live]').firstElementChild
  // Each copy is announced, the second too.
  for (let copies = 0; copies < 2; copies++) {
    const before = spoken()
    await click(copy)
    await expect.poll(() => spoken() !== before && spoken().textContent).toBe('Copied')
  }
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

const THEMES = [
  [
    'a class',
    ':root { --t-card: #fefefe } .dark { --t-card: #111111 }',
    (isDark) => root.classList.toggle('dark', isDark),
    ':root {\n  --t-card: #eeeeee;\n}\n\n.dark {\n  --t-card: #222222;\n}\n',
  ],
  [
    'a media query in a layer',
    `@layer base { @media (prefers-color-scheme: dark) { :root:root { --t-card: #111111 } }
      :root { --t-card: #fefefe } }`,
    (isDark) => commands.media({ colorScheme: isDark ? 'dark' : 'light' }),
    '@layer base {\n  @media (prefers-color-scheme: dark) {\n    :root:root {\n      --t-card: #222222;\n    }\n  }\n}\n\n' +
      '@layer base {\n  :root {\n    --t-card: #eeeeee;\n  }\n}\n',
  ],
  [
    'light-dark()',
    ':root { --t-card: light-dark(#fefefe, #111111) }',
    (isDark) => (root.style.colorScheme = isDark ? 'dark' : 'light'),
    ':root {\n  --t-card: light-dark(#eeeeee, #222222);\n}\n',
  ],
]

test.each(THEMES)(
  'rows follow a theme set by %s, and each keeps its edits',
  async (_, css, setDark, copied) => {
    addCss(`${css} body { color: var(--t-card) }`)
    const storage = memoryStorage()
    async function load() {
      const store = createControls()
      const stop = store.persist('key', storage)
      return { ...(await mountCss(undefined, store)), stop }
    }
    const byteOf = (color) => parseInt(/^#(..)/.exec(color)?.[1], 16) || +/\d+/.exec(color)[0]
    async function inTheme({ part }, isDark) {
      await setDark(isDark)
      await frame()
      await frame()
      return [part('field').value, getComputedStyle(document.body).color].map(byteOf)
    }

    const first = await load()
    expect(await inTheme(first, true)).toEqual([0x11, 0x11])
    await enter(first.part('field'), '#222222')
    expect(await inTheme(first, false)).toEqual([0xfe, 0xfe])
    await enter(first.part('field'), '#eeeeee')
    expect(await inTheme(first, true)).toEqual([0x22, 0x22])
    first.stop()
    first.wrapper.unmount()
    expect(getComputedStyle(document.body).color).toBe('rgb(17, 17, 17)')

    await setDark(false)
    const second = await load()
    onTestFinished(second.stop)
    expect([await inTheme(second, false), second.store.changedCss()]).toEqual([
      [0xee, 0xee],
      copied,
    ])
    second.store.undo()
    second.store.undo()
    expect([await inTheme(second, true), second.store.changedCss()]).toEqual([[0x11, 0x11], ''])
  },
)

test('it follows Bootstrap’s themes, and a value saved by the first release is the light one’s', async () => {
  addCss(bootstrap)
  onTestFinished(() => root.removeAttribute('data-bs-theme'))
  const store = createControls()
  store.import('{"version":1,"values":{"--bs-body-bg":"#ffffee"}}')
  await mountCss({ include: '--bs-*' }, store)
  expect(read('--bs-body-bg')).toBe('#ffffee')
  root.dataset.bsTheme = 'dark'
  await frame()
  expect([store.get('--bs-body-bg'), read('--bs-body-bg')]).toEqual(['#212529', '#212529'])
  store.set('--bs-body-bg', '#000000')
  expect(store.changedCss()).toContain('[data-bs-theme="dark"] {\n  --bs-body-bg: #000000;')
})

test('an override takes any type, and text is written as CSS', async () => {
  addCss(
    ':root { --t-font: "A B", serif; --t-tint: red; --t-shown: none; --t-gap: 8px; --t-ease: ease }',
  )
  const { store, all } = await mountCss({
    include: '--t-*',
    overrides: {
      '--t-font': { type: 'text' },
      '--t-tint': { type: 'text' },
      '--t-shown': { type: 'toggle', on: 'block', off: 'none' },
      '--t-gap': { options: [4, 8] },
      '--t-ease': { type: 'bezier' },
    },
  })
  expect(store.root.children.map(({ value }) => value)).toEqual([
    '"A B", serif',
    'red',
    false,
    8,
    [0.25, 0.1, 0.25, 1],
  ])
  await enter(all('field')[0], '"C D", cursive')
  await enter(all('field')[1], 'red; color: blue')
  store.set('--t-shown', true)
  store.set('--t-gap', 4)
  expect(['font', 'tint', 'shown', 'gap'].map((name) => read(`--t-${name}`))).toEqual([
    '"C D", cursive',
    'red',
    'block',
    '4px',
  ])
  expect(all('error').map(({ textContent }) => textContent)).toEqual(['That is not one CSS value'])
})

test('useControlsWith starts from the page’s value with pageValues, and warns without', () => {
  addCss(':root { --t-r: 3px }')
  function startWith(...more) {
    const store = createControls()
    const schema = { r: { type: 'slider', cssVar: '--t-r', min: 0, max: 4 } }
    const { value } = useControlsWith([sliderControl], ...more)(schema, { store }).r
    store.root.remove()
    return [value, takeWarnings()]
  }
  expect(startWith(pageValues)).toEqual([3, []])
  expect(startWith()).toEqual([0, [expect.stringContaining('pass `pageValues`')]])
})

test('a control with no value starts from the page’s, also on a target that comes later', async () => {
  addCss(':root { --t-r: 1.5rem; --t-c: teal; --t-f: serif; --t-p: b } p { --t-late: 7px }')
  const target = ref()
  const { refs, store } = mountPanel({
    r: { cssVar: '--t-r', min: 0, max: 4 },
    c: { cssVar: '--t-c' },
    f: { cssVar: '--t-f' },
    p: { cssVar: '--t-p', options: ['a', 'b'] },
    late: { cssVar: '--t-late', min: 0, max: 9, target },
  })
  target.value = document.body.appendChild(document.createElement('p'))
  await frame()
  expect(Object.values(refs).map(({ value }) => value)).toEqual([1.5, 'teal', 'serif', 'b', 7])
  expect([inlineVariables(), store.changedCss()]).toEqual([[], ''])
  refs.r.value = refs.late.value = 2
  expect([read('--t-r'), read('--t-late', target.value)]).toEqual(['2rem', '2px'])
})

test('whatever raw text is taken, Chromium reads its CSS as one variable', () => {
  const { store } = mountPanel({
    a: { value: '', raw: true, cssVar: '--a', target: null },
    b: { value: 0, cssVar: '--b', target: null },
  })
  store.set('b', 1)
  const unit = fc.constantFrom(...'a1 ()[]{};!"\'\\/*\n', 'url(', '/*', 'url("', '")')
  let taken = 0
  fc.assert(
    fc.property(fc.string({ unit, minLength: 1, maxLength: 6 }), (text) => {
      if (!store.set('a', text)) return
      taken++
      const sheet = new CSSStyleSheet()
      sheet.replaceSync(store.changedCss())
      expect([...sheet.cssRules].map(({ style }) => [...style])).toEqual([['--a', '--b']])
    }),
    { seed: 9, numRuns: 5000 },
  )
  expect(taken).toBeGreaterThan(100)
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
