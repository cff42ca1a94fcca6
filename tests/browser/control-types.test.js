import { defineControl, numberSettings, useControlContext } from 'tintkit/controls'
import { useNumberBox, useSliderTrack, useTextField } from 'tintkit/controls'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { h, ref } from 'vue'
import {
  at,
  click,
  drag,
  enter,
  frame,
  keys,
  press,
  release,
  shifted,
  type,
} from './support/input.js'
import { addCss } from './support/mount.js'
import { mountPanel } from './support/panel.js'

/** A panel with one control, at the path `it`. */
function mountOne(config, options) {
  const panel = mountPanel({ it: config }, options)
  return {
    ...panel,
    find: (selector) => panel.within('it', selector),
    value: () => panel.store.get('it'),
    track: () => panel.part('thumb').parentElement,
  }
}

describe('a slider', () => {
  test('counts its steps from min', async () => {
    const { find, value } = mountOne({ value: 2200, min: 2200, max: 6500, step: 80 })
    find('[type=range]').focus()
    await keys('ArrowRight')
    expect(value()).toBe(2280)
    await enter(find(), '2370')
    expect([value(), find().value]).toEqual([2360, '2360'])
    await keys('ArrowUp')
    expect(value()).toBe(2440)
  })

  test('stores clean decimals, and a drag is one step', async () => {
    const { track, changes, commits, store, value } = mountOne({
      value: 0,
      min: 0,
      max: 1,
      step: 0.01,
    })
    await drag(...[0.1, 0.29, 0.4999, 0.57, 0.7].map((x) => at(track(), x)))
    expect(changes.map(([, each]) => each)).toEqual([0.1, 0.29, 0.5, 0.57, 0.7])
    expect(commits).toEqual([['it', 0.7, 'user']])
    await keys('Control+z')
    expect([value(), store.canUndo]).toEqual([0, false])
    await keys('Control+Shift+z')
    expect(value()).toBe(0.7)
  })

  test('Escape gives up a drag', async () => {
    const { track, commits, value } = mountOne({ value: 1, min: 0, max: 10 })
    await press(at(track(), 0.8))
    await keys('Escape')
    await release()
    expect([value(), commits]).toEqual([1, []])
  })

  test.each(['[type=range]', '[data-part=field]'])(
    'a key held in %s commits once',
    async (selector) => {
      const { find, commits, changes } = mountOne({ value: 1, min: 0, max: 10, step: 1 })
      find(selector).focus()
      for (let i = 0; i < 3; i++) await commands.keys('down', 'ArrowUp')
      await commands.keys('up', 'ArrowUp')
      expect([changes.length, commits]).toEqual([3, [['it', 4, 'user']]])
    },
  )

  test('a logarithmic one has the geometric mean in the middle, and keys never stall', async () => {
    const { track, value, part } = mountOne({ value: 1, min: 1, max: 10000, step: 1, log: true })
    await drag(at(track(), 0.5))
    expect(value()).toBe(100)
    expect(at(part('thumb')).x).toBeCloseTo(at(track()).x, 0)
    await keys('ArrowRight')
    expect(value()).toBe(110)
    await keys('Home', 'ArrowRight')
    expect(value()).toBe(2)
  })

  test('a soft range bounds the track, but not what is typed', async () => {
    const { find, track, value } = mountOne({ value: 1, min: 0, max: 10, step: 4, soft: true })
    await enter(find(), '41')
    expect(value()).toBe(40)
    await drag(at(track(), 0.5), at(track(), 1.2))
    expect(value()).toBe(8)
  })

  test('runs the other way from right to left', async () => {
    const { track, value, part } = mountOne(
      { value: 0, min: 0, max: 10 },
      { props: { dir: 'rtl' } },
    )
    await drag(at(track(), 0.2))
    expect(value()).toBe(8)
    expect(at(part('thumb')).x).toBeCloseTo(at(track(), 0.2).x, 0)
  })
})

describe('a number field', () => {
  test('scrubs', async () => {
    const { part, value, commits } = mountOne(20)
    await drag(at(part('grip')), shifted(at(part('grip')), 21))
    expect([value(), commits.length]).toEqual([30, 1])
  })

  test('keeps a draft through outside updates', async () => {
    const { find, store, value } = mountOne(1)
    await type(find(), '4.')
    store.set('it', 9)
    await frame()
    expect(find().value).toBe('4.')
    await keys('5', 'Enter')
    expect(value()).toBe(4.5)
  })

  test('asks a phone for a keyboard with a minus sign where one may be needed', async () => {
    const { within, store } = mountPanel({ free: 1, positive: { value: 1, min: 0 } })
    expect([within('free').inputMode, within('positive').inputMode]).toEqual(['text', 'decimal'])
    await enter(within('free'), '−2,5')
    expect(store.get('free')).toBe(-2.5)
  })

  test.each([1e-7, 1e21, 0.000123456])('shows %d so that it can be read back', async (number) => {
    const { find, value } = mountOne(number)
    const text = find().value
    await enter(find(), '1')
    await enter(find(), text)
    expect(value()).toBe(number)
  })
})

test.each([
  [1.25, 2.5, '50', 50],
  ['one', 'two', 'mine', 'mine'],
  ['#ff0000', '#00ff00', '#0000ff', '#0000ff'],
])(
  'a focused field holds %j still, so that it can be typed over',
  async (first, next, text, typed) => {
    const { find, store, value } = mountOne(first)
    await click(find())
    for (const moved of [next, first]) {
      await keys('Control+a')
      const before = find().value
      store.set('it', moved)
      await frame()
      expect(find().value).toBe(before)
      await keys(...text, 'Enter')
      expect(value()).toBe(typed)
      store.set('it', next)
      await frame()
      expect(find().value).toBe(`${next}`)
    }
  },
)

test('a knob follows the angle', async () => {
  const { part, value } = mountOne({ type: 'knob', value: 0, min: 0, max: 90, step: 5 })
  await drag(at(part('knob'), 0.5, 0.1))
  expect(value()).toBe(45)
  await drag(at(part('knob'), 0.95, 0.5))
  expect(value()).toBe(75)
})

test('an interval moves the nearer end, which stops at the other', async () => {
  const { track, value, named } = mountOne({
    type: 'interval',
    value: [2, 8],
    min: 0,
    max: 10,
    step: 1,
  })
  await drag(at(track(), 0.6))
  expect(value()).toEqual([2, 6])
  await drag(at(track(), 0.2), at(track(), 0.9))
  expect(value()).toEqual([6, 6])
  await drag(at(track(), 0.9))
  expect(value()).toEqual([6, 9])
  named('it min').focus()
  await keys('ArrowLeft')
  expect(value()).toEqual([5, 9])
})

test('a pad, a vector and a curve edit their numbers', async () => {
  const position = { x: 1, y: 2, z: 3 }
  const { part, named, store } = mountPanel({
    position,
    pad: { type: 'pad', value: { x: 0, y: 0 }, step: 0.1 },
    curve: { type: 'bezier', value: [0, 0, 1, 1] },
  })
  await enter(named('position y'), '7')
  expect(position).toEqual({ x: 1, y: 7, z: 3 })
  await drag(at(part('pad'), 0.75, 0.1))
  await keys('ArrowDown')
  expect(store.get('pad')).toEqual({ x: 0.5, y: 0.7 })
  await drag(at(part('curve'), 0.8, 0.5))
  expect(store.get('curve')).toEqual([0, 0, 0.8, 0.5])
})

test('toggles, selects, radios, buttons and text work, and do not while read-only', async () => {
  const [one, two, pressed] = [{}, {}, vi.fn()]
  const { within, state, commits } = mountPanel({
    toggle: false,
    select: { value: one, options: { one, two } },
    radio: { type: 'radio', options: ['a', 'b'] },
    text: 'a\n',
    pressed,
  })
  async function useAll(key) {
    await click(within('toggle', 'input'))
    for (const element of [within('select', 'select'), within('radio', ':checked')]) {
      element.focus()
      await keys(key)
    }
    within('text').focus()
    within('text').select()
    await keys('b', 'Enter', key === 'ArrowUp' ? 'd' : 'c', 'Control+Enter')
    await click(within('pressed', 'button'))
    return [
      within('toggle', 'input').checked,
      within('select', 'select').value,
      within('radio', ':checked').parentElement.textContent,
      within('text').value,
    ]
  }
  expect(await useAll('ArrowDown')).toEqual([true, '1', 'b', 'b\nc'])
  expect(commits.map(([, value]) => value)).toEqual([true, two, 'b', 'b\nc'])
  expect(commits[1][1]).toBe(two)
  state.props.readonly = true
  await frame()
  expect(await useAll('ArrowUp')).toEqual([true, '1', 'b', 'b\nc'])
  expect([commits.length, pressed.mock.calls.length]).toEqual([4, 1])
})

describe('a color', () => {
  const loaded = (read) => expect.poll(read).toBeTruthy()

  async function openPicker(part) {
    await click(part('trigger'))
    await loaded(() => part('canvas'))
  }

  test('its closed swatch copies and pastes, and keeps the focus as the picker comes', async () => {
    const { part, value, store, commits, element } = mountOne('#ff0000')
    expect(part('root')).toBeUndefined()
    const swatch = part('trigger')
    swatch.focus()
    await loaded(() => part('root'))
    await keys('Control+c')
    expect([document.activeElement, element.textContent]).toEqual([
      swatch,
      expect.stringContaining('Copied'),
    ])
    store.root.children[0].set('#0000ff')
    await keys('Control+v')
    expect([value(), commits.length]).toEqual(['#ff0000', 1])
  })

  test.each([
    ['#ff6900', '#ffffff'],
    ['rgba(255, 0, 0, 0.5)', 'rgba(255, 255, 255, 0.50)'],
    [0xff6900, 0xffffff],
    [
      { r: 1, g: 0, b: 0 },
      { r: 1, g: 1, b: 1 },
    ],
    [
      [255, 0, 0, 0.5],
      [255, 255, 255, 0.5],
    ],
  ])('%j is dragged to %j, in one step', async (first, white) => {
    const { part, value, commits } = mountOne({ type: 'color', value: first })
    await openPicker(part)
    await drag(at(part('canvas')), at(part('canvas'), -0.1, -0.1))
    expect([value(), commits.length]).toEqual([white, 1])
  })

  test.each([['tomato'], [[1 / 3, 0.123456789, 0]]])(
    'Escape gives back %j exactly',
    async (given) => {
      const { part, value, changes, store } = mountOne({
        type: 'color',
        value: structuredClone(given),
      })
      await openPicker(part)
      await press(at(part('canvas')))
      await keys('Escape')
      await release()
      expect([value(), changes.length, store.canUndo]).toEqual([given, 2, false])
    },
  )

  test.each([
    ['210 60% 50%', '120 100% 25%', '120 100% 25%'],
    ['#000000', 'color-mix(in srgb, red, blue)', '#800080'],
    ['#000000', 'color: var(--unset, teal);', '#008080'],
    ['#000000', 'if(media(print): red; else: teal)', '#008080'],
  ])('with %s, its field takes %s', async (first, typed, answer) => {
    const { find, value } = mountOne({ type: 'color', value: first })
    await enter(find(), typed)
    await expect.poll(value).toBe(answer)
  })

  test('takes any typed color in its own notation, and says when it is none', async () => {
    const { find, value, part } = mountOne('oklch(0.7 0.2 150)')
    await enter(find(), 'white')
    expect(value()).toBe('oklch(1 0 0)')
    await enter(find(), 'nope')
    expect([value(), part('error').textContent, find().ariaInvalid]).toEqual([
      'oklch(1 0 0)',
      'Not a color',
      'true',
    ])
  })

  test('refuses a transparent color that it cannot hold', async () => {
    const { find, value, part } = mountOne({ value: '#ff0000', alpha: false })
    await enter(find(), 'transparent')
    expect([value(), part('error').textContent]).toEqual([
      '#ff0000',
      'The color cannot be transparent',
    ])
  })

  test('keeps an opacity that cannot be edited', async () => {
    const { part, value } = mountOne({ value: '#ff000080', alpha: false })
    await openPicker(part)
    await drag(at(part('canvas')), at(part('canvas'), -0.1, -0.1))
    expect([value(), part('slider', 'alpha')]).toEqual(['#ffffff80', undefined])
  })

  test('offers its swatches', async () => {
    const { part, value, commits } = mountOne({ value: '#ff0000', swatches: ['#0000ff'] })
    await openPicker(part)
    await click(part('swatch'))
    expect([value(), commits.length]).toEqual(['#0000ff', 1])
  })

  test('its picker is not clipped by a scrolling panel', async () => {
    addCss('[data-part=controls] { max-height: 130px; overflow: hidden; rotate: 0deg }')
    const { part } = mountOne('red')
    await openPicker(part)
    const { x, bottom } = part('popover').getBoundingClientRect()
    expect(bottom).toBeGreaterThan(part('controls').getBoundingClientRect().bottom + 100)
    expect(part('popover').contains(document.elementFromPoint(x + 20, bottom - 8))).toBe(true)
  })
})

test('a file is dropped, stored in IndexedDB, and downloaded after a reload', async () => {
  const mountFile = () => {
    const panel = mountOne({ type: 'file', accept: '.txt' })
    return { ...panel, stop: panel.store.persist('files') }
  }
  async function drop({ part }, file) {
    const dataTransfer = new DataTransfer()
    dataTransfer.items.add(file)
    part('choose').dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }))
    await frame()
  }
  const first = mountFile()
  await drop(first, new File([], 'a.exe'))
  expect([first.value(), first.part('error').textContent]).toEqual([
    null,
    '"a.exe" is not of the kind .txt',
  ])
  await drop(first, new File(['one'], 'one.txt'))
  await drop(first, new File(['two'], 'two.txt'))
  first.stop()
  first.wrapper.unmount()

  const second = mountFile()
  onTestFinished(second.stop)
  expect(second.store.find('it').error).toBeFalsy()
  await expect.poll(() => second.value()?.text()).toBe('two')
  second.store.undo()
  await frame()
  const links = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => {})
  await click(second.part('download'))
  const [{ href, download }] = links.mock.contexts
  expect([download, await (await fetch(href)).text()]).toEqual(['one.txt', 'one'])
  await click(second.part('close'))
  expect([second.value(), document.activeElement]).toEqual([null, second.part('choose')])
})

test('a monitor shows a ref, and polls a getter until it is removed', async () => {
  const fps = ref(59.987)
  let reads = 0
  const { within, unmount, store, changes } = mountPanel({
    fps: { type: 'monitor', value: fps, graph: true, min: 0, max: 60 },
    reads: { type: 'monitor', value: () => reads, poll: true },
  })
  expect(within('fps', 'output').textContent).toBe('59.99')
  fps.value = 30
  reads = 5
  await expect.poll(() => within('reads', 'output').textContent).toBe('5')
  expect(within('fps', '[data-part=value]').getAttribute('d')).toMatch(/L100,50$/)
  expect([JSON.parse(store.export()).values, changes]).toEqual([{}, []])
  unmount()
  await frame()
  const frames = vi.spyOn(window, 'requestAnimationFrame')
  await new Promise((resolve) => setTimeout(resolve, 60))
  expect(frames).not.toHaveBeenCalled()
})

test('a type of one’s own gets its context, and its refusal shows', async () => {
  const stars = defineControl({
    name: 'stars',
    normalize: ({ most = 3 }) => ({ most }),
    format: (value) => '*'.repeat(value),
    sanitize(value, { most }) {
      if (value > most) throw new Error(`At most ${most}`)
      return value
    },
    component: {
      setup() {
        const field = useControlContext()
        const onClick = () => (field.set(field.value() + 1), field.commit())
        return () => h('button', { ...field.attributes(), class: 'stars', onClick }, field.text())
      },
    },
  })
  const { find, part, commits } = mountOne({ type: stars, value: 1, most: 2 })
  await click(find('.stars'))
  await click(find('.stars'))
  expect([find('.stars').textContent, part('error').textContent, commits.length]).toEqual([
    '**',
    'At most 2',
    1,
  ])
  expect(find('.stars').getAttribute('aria-describedby')).toBe(part('error').id)
})

test('a type of one’s own is made of the track, the number box and the text field', async () => {
  const length = defineControl({
    name: 'length',
    normalize: (options, initial) => numberSettings(options, initial.size),
    component: {
      template: '<component :is="track" /><component :is="box" /><component :is="text" />',
      setup() {
        const field = useControlContext()
        const part = (key) => ({
          value: () => field.value()[key],
          set: (next) => field.set({ ...field.value(), [key]: next }),
        })
        return {
          track: useSliderTrack(field, field.settings, part('size')),
          box: useNumberBox(field, { ...part('size'), range: field.settings, part: 'size' }),
          text: useTextField(field, { text: part('unit').value, apply: part('unit').set }),
        }
      },
    },
  })
  const { all, track, commits } = mountOne({
    type: length,
    value: { size: 1, unit: 'px' },
    min: 0,
    max: 10,
  })
  await drag(at(track(), 0.5))
  await enter(all('field')[0], '70')
  await enter(all('field')[1], 'em')
  expect(commits.map(([, { size, unit }]) => size + unit)).toEqual(['5px', '10px', '10em'])
})
