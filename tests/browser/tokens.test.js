import fc from 'fast-check'
import { asWritten } from 'tintkit'
import { describe, expect, test } from 'vitest'
import { commands } from 'vitest/browser'
import { nextTick } from 'vue'
import { convert, readColor, srgb } from '#color'
import { isToken, resolveColor } from '#picker'
import { at, click, enter, frame, keys, press, release, screenOf } from './support/input.js'
import { COMMON, addCss, mountParts, mountTemplate } from './support/mount.js'
import { takeWarnings } from './support/warnings.js'

const THEME = `
  :root { --brand: #3380cc; --twin: #3380cc; --old: 210 60% 50%; --size: 4px; --image: url(/fetched.png) }
  .night { --brand: oklch(0.7 0.3 150) }
  @media (prefers-reduced-motion) { :root { --brand: red } }`

function mountToken(value, props, parts = '') {
  addCss(THEME)
  const picker = mountTemplate(
    `<form><P-Root v-bind="root" name="c">${COMMON}<P-InputText /><P-Preview compare />${parts}</P-Root></form>`,
    { value, props },
  )
  const form = picker.wrapper.element.querySelector('form')
  return {
    ...picker,
    form,
    submitted: () => new FormData(form).get('c'),
    shows: (hexa) => expect.poll(() => picker.color.hexa.value).toBe(hexa),
  }
}

function paste(picker, text) {
  picker.slider().querySelector('input').focus()
  const clipboardData = new DataTransfer()
  clipboardData.setData('text/plain', text)
  document.activeElement.dispatchEvent(
    new ClipboardEvent('paste', { clipboardData, bubbles: true }),
  )
}

describe('as the model', () => {
  test.each([
    ['var(--brand)', '#3380CCFF'],
    ['var(--none, var(--nor, teal))', '#008080FF'],
    ['hsl(var(--old) / 50%)', '#3380CC80'],
    ['color-mix(in srgb, var(--brand) 20%, #0000)', '#3380CC33'],
    ['rgb(from var(--brand) b g r)', '#CC8033FF'],
    ['light-dark(red, blue)', '#FF0000FF'],
    ['rgb(min(300, 20) 0 round(4.4))', '#140004FF'],
    ['if(style(--size: 4px): var(--brand); else: red)', '#3380CCFF'],
    ['if(media(width <= 1px): red; else: teal;)', '#008080FF'],
    ['currentColor', '#010203FF'],
    ['Canvas', '#FFFFFFFF'],
  ])('%s shows, and stays as it is written', async (value, hexa) => {
    const picker = mountToken(value, { style: 'color: #010203' })
    await picker.shows(hexa)
    expect([picker.submitted(), picker.field('text').value]).toEqual([value, value])
    expect([picker.updates, picker.invalid]).toEqual([[], []])
  })

  test('Escape, going back and a reset give the text back; a pick replaces it', async () => {
    const picker = mountToken('var(--brand)')
    await picker.shows('#3380CCFF')
    const ways = [
      async () => (await press(at(picker.part('canvas'))), await keys('Escape'), release()),
      async () => (await enter(picker.field('hex'), 'red'), click(picker.part('before'))),
      async () => (await enter(picker.field('hex'), 'red'), picker.form.reset()),
    ]
    for (const leaveAndReturn of ways) {
      await leaveAndReturn()
      await picker.shows('#3380CCFF')
      expect([picker.state.value, picker.submitted()]).toEqual(['var(--brand)', 'var(--brand)'])
    }
    expect(picker.updates).toHaveLength(6)
    await enter(picker.field('hex'), '#3380cc')
    expect(picker.state.value).toBe('#3380CCFF')
  })

  test.each([
    ['var(--brand)', {}],
    [null, { defaultValue: 'var(--brand)' }],
  ])('a reset of an untouched %s keeps the token’s color', async (value, props) => {
    const picker = mountToken(value, props)
    await picker.shows('#3380CCFF')
    picker.form.reset()
    await frame()
    expect([picker.color.hexa.value, picker.updates]).toEqual(['#3380CCFF', []])
  })

  test('one that stops being a color leaves the unreadable model that came after it', async () => {
    const picker = mountToken('var(--brand)')
    await picker.shows('#3380CCFF')
    picker.state.value = 'junk'
    await frame()
    addCss(':root { --brand: 4px }')
    await expect.poll(() => picker.invalid.length).toBe(2)
    await frame()
    expect([picker.submitted(), takeWarnings().length]).toEqual(['junk', 2])
  })

  test('follows a class, a media query and a stylesheet, also while hidden', async () => {
    const picker = mountToken('var(--brand)', { onTransitionend: () => picker.updates.push('end') })
    await picker.shows('#3380CCFF')
    document.documentElement.className = 'night'
    await expect.poll(() => picker.color.oklch.value).toEqual({ l: 0.7, c: 0.3, h: 150 })
    await commands.media({ reducedMotion: 'reduce' })
    await picker.shows('#FF0000FF')
    picker.form.hidden = true
    await frame()
    addCss(':root { --brand: lime }')
    await frame()
    picker.form.hidden = false
    await picker.shows('#00FF00FF')
    expect(picker.updates).toEqual([])
  })

  test('light-dark() follows the scheme', async () => {
    const picker = mountToken('light-dark(red, blue)')
    await picker.shows('#FF0000FF')
    await commands.media({ colorScheme: 'dark' })
    await picker.shows('#0000FFFF')
  })

  test('if() follows a property that does not inherit', async () => {
    addCss(
      `@property --mood { syntax: '*'; inherits: false } .night [data-part=root] { --mood: dark }`,
    )
    const picker = mountToken('if(style(--mood: dark): blue; else: red)')
    await picker.shows('#FF0000FF')
    document.documentElement.className = 'night'
    await picker.shows('#0000FFFF')
  })

  test.each([
    'var(--none)',
    'if(media(print): red)',
    'if(else: var(--image))',
    'var(--none, red; top: 0)',
    'var(--size)',
    'var(--old)',
    'var(--image)',
    'var(--none, inherit)',
    'inherit',
  ])('%s fires invalid once, and is still submitted', async (value) => {
    const picker = mountToken(value)
    await expect.poll(() => picker.invalid.length).toBe(1)
    await frame()
    expect([picker.submitted(), takeWarnings().length]).toEqual([value, 1])
    expect(picker.part('root').dataset.empty).toBe('')
  })

  test('one that is no color keeps the last, and shows once it is defined', async () => {
    const picker = mountToken('teal')
    picker.state.value = 'var(--late)'
    await expect.poll(() => takeWarnings().length).toBe(1)
    await picker.shows('#008080FF')
    addCss(':root { --late: red }')
    await picker.shows('#FF0000FF')
  })

  test('as the default, it shows and is submitted', async () => {
    const picker = mountToken(undefined, { defaultValue: 'var(--brand)' })
    await picker.shows('#3380CCFF')
    expect([picker.submitted(), picker.part('root').dataset.empty]).toEqual(['var(--brand)', ''])
  })

  test('a translucent one turns opacity on under asWritten', async () => {
    const picker = mountToken('rgb(from red r g b / 0.5)', { format: asWritten })
    await picker.shows('#FF000080')
    await enter(picker.field('hex'), 'blue')
    expect(picker.state.value).toBe('#0000ff80')
  })
})

test.each([
  'red; background: url(/fetched.png)',
  'var(--a, url(/fetched.png))',
  'var(--a, \\75rl(/fetched.png))',
  'var(--a, image-set("/fetched.png" 1x))',
  'var(--a) var(--image)',
  'var(--a)), var(--image',
  'var(--a /*)',
  'var(--a)}*{top:0',
  'var(--a) !important',
  'if(else: var(--a)); background: var(--image)',
  'if(else: url(/fetched.png))',
  'var(--a, </style>)',
  'attr(--a type(<color>), red)',
])('%s is refused, and fetches nothing', async (value) => {
  const picker = mountToken(value)
  await frame()
  expect([isToken(value), picker.invalid.length, takeWarnings().length]).toEqual([false, 1, 1])
  expect(picker.form.querySelector('[style*="fetched"], [style*="--a"]')).toBeNull()
  expect(
    performance.getEntriesByType('resource').filter(({ name }) => /fetched/.test(name)),
  ).toEqual([])
})

test.each([
  ['<P-Popover v-bind="root" />', 'trigger'],
  ['<FillPickerPopover v-bind="root" />', 'trigger'],
  ['<P-Root v-bind="root"><P-Swatch value="currentColor" /></P-Root>', 'swatch'],
  ['<P-Picker v-bind="root" />', 'before'],
])('in %s, the %s paints the currentColor of the root', (template, name) => {
  const { part } = mountTemplate(template, {
    value: 'currentColor',
    props: { style: 'color: #010203' },
  })
  const { background } = getComputedStyle(part(name).firstElementChild ?? part(name))
  expect(background).toContain('rgb(1, 2, 3)')
})

describe('typed or pasted', () => {
  test.each([
    ['#000', {}, '', '#3380CCFF'],
    ['#000', { keep: true }, '', 'var(--brand)'],
    ['#000', {}, '<P-Swatch value="var(--twin)" keep />', 'var(--brand)'],
    ['var(--twin)', {}, '', 'var(--brand)'],
    ['#000', { format: asWritten }, '', 'var(--brand)'],
    ['0 0% 0%', { format: asWritten }, '', '209.8 60% 50%'],
    [0, { format: asWritten }, '', 0x3380cc],
  ])('is kept only where the model can hold it, case %#', async (value, props, parts, answer) => {
    const picker = mountToken(value, props, parts)
    await frame()
    paste(picker, 'color: var(--brand);')
    await expect.poll(() => picker.commits).toEqual([answer])
  })

  test('if() keeps its colons and semicolons', async () => {
    const token = 'if(media(print): red; else: var(--brand))'
    const picker = mountToken('#000', { keep: true })
    paste(picker, `color: ${token};`)
    await expect.poll(() => picker.commits).toEqual([token])
    await picker.shows('#3380CCFF')
  })

  test('one that is no color changes nothing', async () => {
    const picker = mountToken('red', { keep: true })
    paste(picker, 'var(--none)')
    await expect.poll(picker.announcement).toBe('Not a color')
    expect([picker.updates, picker.invalid.length, takeWarnings().length]).toEqual([[], 1, 1])
  })
})

describe('keep', () => {
  const selected = (picker) => picker.all('swatch').map((swatch) => 'selected' in swatch.dataset)

  test.each([
    [`<P-Root v-bind="root"><P-SwatchGroup :colors="state.colors" keep /></P-Root>`],
    [`<P-Root v-bind="root"><P-Swatch v-for="c in state.colors" :value="c" keep /></P-Root>`],
    [`<P-Picker v-bind="root" :presets="state.colors" keep />`],
  ])('swatches emit their text and are selected by it: %s', async (template) => {
    addCss(THEME)
    const colors = ['var(--brand)', 'var(--twin)', 'teal']
    const picker = mountTemplate(template, { value: 'var(--twin)', data: { colors } })
    await expect.poll(() => selected(picker)).toEqual([false, true, false])
    await click(picker.all('swatch')[0])
    expect(selected(picker)).toEqual([true, false, false])
    await click(picker.all('swatch')[2])
    expect(selected(picker)).toEqual([false, false, true])
    expect(picker.commits).toEqual(['var(--brand)', 'teal'])
    picker.state.value = '#3380cc'
    await nextTick()
    expect(selected(picker)).toEqual([false, false, false])
  })

  test('of presets with one color, the one that the model spells is selected', async () => {
    const picker = mountTemplate(`<P-Picker v-bind="root" :presets="['#00f', 'blue']" keep />`, {
      value: 'blue',
    })
    await nextTick()
    expect(selected(picker)).toEqual([false, true])
  })

  test('without it, a swatch gives its color, and follows the theme', async () => {
    addCss(THEME)
    const picker = mountParts('<P-Swatch value="var(--brand)" />', { value: 'oklch(0.7 0.3 150)' })
    document.documentElement.className = 'night'
    await expect.poll(() => selected(picker)).toEqual([true])
  })
})

describe('ColorPickerField', () => {
  function mountField(value, attributes = '') {
    addCss(THEME)
    const picker = mountTemplate(`<P-Field v-bind="root" name="c" ${attributes} />`, { value })
    const open = async () => {
      await click(picker.part('trigger'))
      await expect.poll(() => picker.part('popover')?.querySelector('input')).toBeTruthy()
      return picker.part('popover').querySelector('input[data-channel=text]')
    }
    return { ...picker, open, input: picker.part('field') }
  }

  test('keeps a typed token, paints it, and answers as the model was written', async () => {
    const { input, commits, part } = mountField('rgb(0 0 0)')
    await enter(input, 'var(--brand)')
    const paint = () => getComputedStyle(part('trigger').firstElementChild).backgroundColor
    await expect.poll(paint).toBe('rgb(51, 128, 204)')
    expect(input.value).toBe('var(--brand)')
    await enter(input, 'red')
    expect(commits).toEqual(['var(--brand)', 'rgb(255 0 0)'])
  })

  test('shows text that it cannot read', async () => {
    const { input } = mountField('brand-500')
    expect([input.value, takeWarnings().length]).toEqual(['brand-500', 1])
  })

  test('OK after a drag that Escape undid leaves text that it cannot read', async () => {
    const { open, part, updates } = mountField('brand-500', 'confirm')
    await open()
    await press(at(part('canvas')))
    await keys('Escape')
    await release()
    await click(part('confirm'))
    expect([updates, takeWarnings()]).toEqual([[], Array(2).fill(expect.stringContaining('brand'))])
  })

  test('confirm carries tokens, through a theme switch', async () => {
    const picker = mountField('var(--brand)', 'confirm')
    await enter(await picker.open(), 'var(--twin)')
    document.documentElement.className = 'night'
    await expect.poll(() => picker.color.oklch.value.h).toBe(150)
    expect(picker.updates).toEqual([])
    await click(picker.part('confirm'))
    await enter(await picker.open(), 'red')
    await click(picker.part('cancel'))
    expect([picker.updates, picker.input.value]).toEqual([['var(--twin)'], 'var(--twin)'])
  })

  test('confirm carries a shape and its scale', async () => {
    const picker = mountField(
      { r: 51, g: 128, b: 204, id: 1 },
      'confirm @preview="state.seen = $event"',
    )
    await enter(picker.input, '#010000')
    await enter(await picker.open(), '#FF6900')
    const answer = { r: 255, g: 105, b: 0, id: 1 }
    expect(picker.state.seen).toEqual(answer)
    await click(picker.part('confirm'))
    expect(picker.commits).toEqual([{ r: 1, g: 0, b: 0, id: 1 }, answer])
  })
})

test('generated mixes and relative colors are what the browser computes', () => {
  const share = fc.integer({ min: 1, max: 99 })
  const color = fc.oneof(
    fc.tuple(share, share, share).map(([a, b, c]) => `hsl(${a * 3.6} ${b}% ${c}%)`),
    fc.tuple(share, share, share).map(([a, b, c]) => `oklch(${a}% ${b}% ${c * 3.6} / ${b}%)`),
    fc.tuple(share, share).map(([a, b]) => `color(display-p3 ${a}% 1 ${b}%)`),
    fc.constantFrom('var(--brand)', 'currentColor', 'light-dark(teal, red)', 'LinkText'),
  )
  const space = fc.constantFrom(
    'srgb',
    'srgb-linear',
    'lab',
    'oklab',
    'xyz',
    'hsl',
    'hwb',
    'lch',
    'oklch longer hue',
  )
  const token = fc.oneof(
    fc
      .tuple(space, color, share, color)
      .map(([s, a, p, b]) => `color-mix(in ${s}, ${a} ${p}%, ${b})`),
    fc.tuple(color, share).map(([a, p]) => `oklch(from ${a} l calc(c * ${p / 50}) calc(h + ${p}))`),
    fc.tuple(color, share).map(([a, p]) => `rgb(from ${a} g max(r, ${p}) b / ${p}%)`),
    fc.tuple(color, share).map(([a, p]) => `lab(from ${a} ${p} b a)`),
  )
  addCss(THEME)
  const element = document.body.appendChild(document.createElement('div'))
  const oracle = element.appendChild(document.createElement('div'))
  fc.assert(
    fc.property(token, (text) => {
      // The browser converts, so that our own conversion is on one side only.
      oracle.style.color = `color(from ${text} srgb r g b / alpha)`
      const expected = readColor(getComputedStyle(oracle).color)
      const tint = resolveColor(text, element)
      const errors = convert(tint, srgb).map((value, i) => Math.abs(value - expected.coords[i]))
      expect(Math.max(...errors)).toBeLessThan(0.004)
      expect(tint.alpha).toBeCloseTo(expected.alpha, 4)
    }),
    { seed: 15, numRuns: 300 },
  )
  expect(element.children).toHaveLength(1)
  const precise = resolveColor('light-dark(hsl(10 33.3% 41.7%), red)', element)
  expect(precise.coords[0]).toBeCloseTo(0.417 * 1.333, 4)
})

describe('currentColor is the text color around the root', () => {
  test.each([
    ['<P-Root v-bind="root"><P-Preview /></P-Root>', 'current'],
    [
      '<P-Root v-bind="root" model-value="red"><P-Swatch value="currentColor" /></P-Root>',
      'swatch',
    ],
    ['<FillPickerPopover v-bind="root" />', 'trigger'],
  ])('in %s', async (template, name) => {
    const { part, state } = mountTemplate(`<div :style="{ color: state.ink }">${template}</div>`, {
      value: 'currentColor',
      data: { ink: '#008080' },
    })
    const painted = async () => (await screenOf(part(name)))(0.4)
    await expect.poll(painted).toBe('rgb(0,128,128)')
    state.ink = '#ff6900'
    await expect.poll(painted).toBe('rgb(255,105,0)')
  })
})
