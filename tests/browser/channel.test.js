import { useColorChannel, useColorPickerPart } from 'tintkit'
import { describe, expect, test } from 'vitest'
import { nextTick, ref } from 'vue'
import { oracle } from '../support/oracle.js'
import { at, drag, enter, frame, keys, screenOf } from './support/input.js'
import { inputOf, mountParts } from './support/mount.js'
import { takeWarnings } from './support/warnings.js'

/** Mounts a component that calls `use`, and gives the result as `own`. `state.shown` unmounts it. */
function mountOwn(use, options, parts = '') {
  let own
  const Own = { setup: () => ((own = use()), () => null) }
  const picker = mountParts(`<Own v-if="state.shown" />${parts}`, {
    value: '#3380CCFF',
    ...options,
    data: { shown: true },
    global: { stubs: { Own } },
  })
  return { ...picker, own }
}

const mountChannel = (id, ...rest) => mountOwn(() => useColorChannel(id), ...rest)

describe('useColorChannel', () => {
  test('gives plain values in the units that users see, and follows a ref', () => {
    const id = ref('hsl.h')
    const { own } = mountChannel(id, { value: '#0000FF80', props: { labels: { hue: 'Teinte' } } })
    expect({ ...own }).toMatchObject({ value: 240, min: 0, max: 360, step: 1, unit: '°' })
    expect([own.label, own.valueText, own.disabled]).toEqual([
      'Teinte',
      '240°, dark vivid blue',
      false,
    ])
    id.value = 'alpha'
    expect([own.value, own.unit, own.gradient]).toEqual([
      50,
      '%',
      'linear-gradient(to right,#0000FF00,#0000FFFF)',
    ])
    expect(mountChannel('alpha', { props: { dir: 'rtl' } }).own.gradient).toContain('to left')
  })

  test('sets live, then commits or cancels once', async () => {
    const { own, edits, state } = mountChannel('rgb.r')
    own.set(16)
    own.value = 999
    own.commit()
    await nextTick()
    own.set('32')
    own.cancel()
    expect(edits.map(String)).toEqual([
      'start,#3380CCFF',
      'commit,#FF80CCFF',
      'start,#FF80CCFF',
      'cancel,#FF80CCFF',
    ])
    expect(state.value).toBe('#FF80CCFF')
  })

  test('a blank or the rounded value changes nothing, and a set number keeps its decimals', () => {
    const { own, updates } = mountChannel('hsl.h', { props: { format: 'hsl' } })
    for (const value of [own.value, null, undefined, NaN, '', 'abc']) own.set(value)
    expect([own.value, updates]).toEqual([210, []])
    own.set(12.25)
    expect(own.value).toBe(12.25)
    expect(() => own.set([3])).toThrow('one number, not an array')
  })

  test.each([
    ['rgb.r', { disabled: true }],
    ['rgb.r', { readonly: true }],
    ['alpha', { format: 'hex' }],
  ])('%s is disabled under %o', (id, props) => {
    const { own, updates } = mountChannel(id, { props })
    own.set(1)
    expect([own.disabled, updates]).toEqual([true, []])
  })

  test('stops at the gamut, and names an unknown channel', () => {
    const { own } = mountChannel('oklch.c')
    own.set(0.4)
    expect(own.value).toBeLessThan(0.2)
    expect(() => mountChannel('hsl.x')).toThrow('Unknown channel "hsl.x"')
    takeWarnings()
  })

  test('ColorPickerChannel drives a native input, and adds no element', async () => {
    const { part, commits } = mountParts(
      `<P-Channel channel="rgb.g" v-slot="{ value, min, max, set, commit }">
        <input type="range" :min :max :value @input="set($event.target.valueAsNumber)" @change="commit" />
      </P-Channel>`,
      { value: '#3380CCFF' },
    )
    part('root').firstElementChild.focus()
    await keys('ArrowRight', 'End')
    expect(commits).toEqual(['#3381CCFF', '#33FFCCFF'])
  })
})

describe.each([
  ['useColorChannel', () => useColorChannel('rgb.r'), 255],
  ['useColorPickerPart', useColorPickerPart, '#FF80CC'],
])('an edit of %s', (_, use, value) => {
  test.each([
    ['its component unmounts', ({ state }) => (state.shown = false)],
    ['the root unmounts', ({ wrapper }) => wrapper.unmount()],
    ['the root is disabled', ({ state }) => (state.props.disabled = true)],
  ])('commits when %s', async (_, end) => {
    const picker = mountOwn(use)
    picker.own.set(value)
    end(picker)
    await nextTick()
    expect(picker.edits.map(String)).toEqual(['start,#3380CCFF', 'commit,#FF80CCFF'])
  })

  test('leaves a later edit of another part open', async () => {
    let other
    const { own, state, commits } = mountOwn(
      use,
      {},
      '<P-Channel channel="rgb.b" v-slot="blue">{{ void state.take?.(blue) }}</P-Channel>',
    )
    state.take = (channel) => (other = channel)
    await nextTick()
    own.set(value)
    other.commit()
    await nextTick()
    other.set(0)
    state.shown = false
    await frame()
    expect(commits).toEqual(['#FF80CCFF'])
  })
})

describe('useColorPickerPart', () => {
  test('apply reads as the fields do, and clear empties', async () => {
    const { own, commits, announcement } = mountOwn(useColorPickerPart, { value: '#3380CC80' })
    const results = []
    for (const text of [
      ' ff6900 ',
      'color: teal;',
      '#0000ff40',
      'color-mix(in srgb, red, red)',
      'nope',
    ])
      results.push(await own.apply(text))
    expect(results).toEqual([true, true, true, true, false])
    await expect.poll(announcement).toBe('Not a color')
    own.clear()
    expect(commits).toEqual(['#FF690080', '#00808080', '#0000FF40', '#FF0000FF', null])
    await expect(own.apply(5)).rejects.toThrow('takes text')
  })

  test('neither changes a read-only root', async () => {
    const { own, updates } = mountOwn(useColorPickerPart, { props: { readonly: true } })
    own.clear()
    expect([await own.apply('red'), updates]).toEqual([false, []])
  })
})

describe('kelvin', () => {
  const LAMP = `<P-InputChannel channel="kelvin" /><P-InputChannel channel="hsv.v" />
    <P-InputChannel channel="alpha" /><P-Slider channel="kelvin" :min="2000" :max="6500" />`
  const offA = (color) => {
    const [x, y] = oracle(color).xy
    return Math.hypot(x - 0.44758, y - 0.40745)
  }

  test('a typed 2856 stays, is illuminant A, and keeps brightness and opacity', async () => {
    const { field, state, color } = mountParts(LAMP, {
      value: '#3380CC80',
      props: { format: 'oklch' },
    })
    await enter(field('kelvin'), '2856 K')
    expect([field('kelvin').value, field('hsv.v').value, color.alpha.value]).toEqual([
      '2856',
      '80',
      50,
    ])
    expect(offA(state.value)).toBeLessThan(2e-4)
    expect(field('kelvin').ariaLabel).toBe('Temperature')
  })

  test.each([1000, 2856, 12000])('%i stays through dimming, black and opacity', async (kelvin) => {
    const { field, state } = mountParts(LAMP, { value: '#FFFFFFFF' })
    await enter(field('kelvin'), `${kelvin}`)
    const lit = state.value
    for (const [channel, text] of [
      ['hsv.v', '20'],
      ['alpha', '50'],
      ['hsv.v', '0'],
      ['alpha', '100'],
      ['hsv.v', '100'],
    ]) {
      await enter(field(channel), text)
      expect([field('kelvin').value, field(channel).value]).toEqual([`${kelvin}`, text])
    }
    expect(state.value).toBe(lit)
  })

  test('a stored temperature dims along the curve, and other colors as in HSB', async () => {
    const { field, state, color } = mountParts(LAMP, {
      value: '#FFB264',
      props: { format: 'oklch' },
    })
    await enter(field('hsv.v'), '20')
    expect(offA(state.value)).toBeLessThan(0.002)
    state.value = 'hsl(200 50% 50%)'
    await nextTick()
    const { h, s } = color.hsv.value
    await enter(field('hsv.v'), '20')
    expect(color.hsv.value).toEqual({ h, s, v: 0.2 })
  })

  test('any other color reads as its nearest temperature', async () => {
    const { own, state } = mountChannel('kelvin')
    own.set(2856)
    own.commit()
    for (const [value, kelvin] of [
      ['red', 1000],
      ['blue', 12000],
      ['white', 6504],
      ['gray', 6504],
      ['black', 6504],
    ]) {
      state.value = value
      await nextTick()
      expect(Math.abs(own.value - kelvin), value).toBeLessThan(2)
    }
  })

  test('a wide format reaches the curve below 1,900 K, and a cancel goes back to it', () => {
    const { own, state } = mountChannel('kelvin', { value: 'white', props: { format: 'oklch' } })
    own.set(1500)
    own.commit()
    expect(oracle(state.value).xy.map((value) => +value.toFixed(3))).toEqual([0.586, 0.393])
    own.set(5000)
    own.cancel()
    expect(own.value).toBe(1500)
  })

  test('the slider runs from min to max, and its track shows what a press gives', async () => {
    const { slider, field, color } = mountParts(LAMP, { value: 'white' })
    const colorAt = await screenOf(slider().firstElementChild)
    await drag(at(slider(), 0.2))
    expect(Math.abs(field('kelvin').value - 2900)).toBeLessThan(20)
    expect(oracle(colorAt(0.2)).deltaEOK(color.hex.value)).toBeLessThan(0.005)
    await keys('Home', 'ArrowRight')
    expect(inputOf(slider()).ariaValueText).toMatch(/^2100K, .*orange/)
    await keys('End')
    expect(field('kelvin').value).toBe('6500')
  })

  test('min and max stay within the channel, and must be in order', () => {
    const { slider } = mountParts('<P-Slider channel="kelvin" :min="0" :max="40000" />')
    expect([inputOf(slider()).min, inputOf(slider()).max]).toEqual(['1000', '12000'])
    expect(() => mountParts('<P-Slider channel="kelvin" :min="5000" :max="3000" />')).toThrow(
      'min below its max',
    )
    takeWarnings()
  })
})

test.each([
  '<P-InputChannel channel="rgb.r" /><P-InputChannel channel="alpha" />',
  '<P-InputRGB style="flex-direction: column" />',
])('three digits fit a 48 px column: %s', (parts) => {
  const { all } = mountParts(
    `<div style="width: 48px; font-family: 'DejaVu Sans'">${parts}</div>`,
    { value: 'rgb(128 200 255)' },
  )
  expect(all('field').filter((field) => field.scrollWidth > field.clientWidth)).toEqual([])
  for (const field of all('field')) {
    const { paddingLeft, paddingRight } = getComputedStyle(field)
    // Three digits of this font, and room for the caret.
    expect(field.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight)).toBeGreaterThan(
      26,
    )
  }
})
