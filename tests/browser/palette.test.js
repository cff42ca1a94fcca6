import { contrastRatio } from 'tintkit/color'
import { describe, expect, test } from 'vitest'
import { nextTick } from 'vue'
import { oracle } from '../support/oracle.js'
import { at, click, distance, drag, frame, keys } from './support/input.js'
import { mountParts, mountTemplate } from './support/mount.js'
import { takeWarnings } from './support/warnings.js'

describe('ColorScale', () => {
  function mountScale(props) {
    const events = []
    const on = Object.fromEntries(
      ['select', 'colorsChange', 'invalid'].map((name) => [
        name,
        (...values) => events.push([name, ...values]),
      ]),
    )
    const picker = mountTemplate(
      '<ColorScale ref="scale" v-bind="state.props" v-on="state.on" />',
      { props, data: { on } },
    )
    return { ...picker, events, computedColors: () => picker.wrapper.vm.$refs.scale.computedColors }
  }

  test.each([
    [
      [
        { name: 'Dark', color: 'black' },
        { name: 'Light', color: '#fff' },
      ],
    ],
    [{ Dark: 'black', Light: '#fff' }],
    ['Dark: black, Light: #fff'],
  ])('works alone, from %j', (colors) => {
    const { computedColors, all, events } = mountScale({
      colors,
      steps: 1,
      info: 'L: oklch.l, alpha',
      deltas: true,
    })
    expect(computedColors().map(({ name, color }) => [name, color])).toEqual([
      ['Dark', '#000000'],
      ['', 'oklch(0.5 0 0)'],
      ['Light', '#FFFFFF'],
    ])
    expect(all('step').map(({ innerText }) => innerText.trim().split('\n'))).toEqual([
      ['Dark', 'L 0%', 'alpha 100%'],
      ['L 50%', 'alpha 100%', 'Δ 0.500'],
      ['Light', 'L 100%', 'alpha 100%', 'Δ 0.500'],
    ])
    expect(events).toEqual([])
  })

  test('takes the text of a palette file, and follows its props after that', async () => {
    const { computedColors, all, state } = mountScale({ colors: ':root{--a:red;--b:blue}' })
    await expect.poll(() => all('step').length).toBe(2)
    expect(computedColors().map(({ name }) => name)).toEqual(['a', 'b'])
    state.props.steps = 1
    await expect.poll(() => all('step').length).toBe(3)
    state.props.info = 'alpha'
    await expect.poll(() => all('info').length).toBe(3)
  })

  test('marks what is out of gamut, also when compact', () => {
    const { all } = mountScale({
      colors: ['red', 'color(display-p3 1 0 0)'],
      compact: true,
      info: 'oklch.l',
    })
    expect(
      all('step').map((step) => [step.textContent, step.ariaLabel.includes('Outside sRGB')]),
    ).toEqual([
      ['', false],
      ['!', true],
    ])
  })

  test('reports a change once, and a bad color with its cause', async () => {
    const { state, events, computedColors } = mountScale({
      colors: ['red', 'blue'],
      space: 'srgb',
      steps: 1,
    })
    for (const colors of [
      ['red', 'blue'],
      ['red', 'nope', 'lime'],
    ]) {
      state.props.colors = colors
      await nextTick()
    }
    expect(events).toEqual([
      ['colorsChange', computedColors()],
      ['invalid', { value: 'nope', reason: expect.stringContaining('unknown color') }],
    ])
    expect([computedColors()[1].color, takeWarnings().length]).toEqual(['#808000', 1])
  })

  test('is one tab stop, and inside a root applies the color', async () => {
    const { all, commits } = mountParts('<ColorScale colors="red, lime, blue" />')
    all('step')[0].focus()
    await keys('ArrowRight', 'Enter')
    expect([commits, all('step').map(({ tabIndex }) => tabIndex)]).toEqual([
      ['#00FF00FF'],
      [-1, 0, -1],
    ])
  })
})

describe('contrast', () => {
  test('shows the ratio and levels, and fixes with one click', async () => {
    const { part, all, commits } = mountParts('<P-Contrast background="white" />', {
      value: '#777777',
      props: { format: 'hex' },
    })
    const shown = () => [
      part('ratio').textContent,
      ...all('level').map(({ ariaLabel }) => ariaLabel),
    ]
    expect(shown()).toEqual(['4.47', 'AA not met', 'AAA not met'])
    await click(part('fix'))
    await click(part('fix'))
    expect([commits, shown()]).toEqual([['#767676'], ['4.54', 'AA met', 'AAA not met']])
  })

  test('offers no fix where there is none', () => {
    expect(
      mountParts('<P-Contrast background="#777" level="AAA" />').part('fix').ariaDisabled,
    ).toBe('true')
  })

  test.each(['HSV', 'HSL', 'OKLCH', 'OKHSL'])(
    'on the %s canvas, colors on the lines have the ratio',
    async (type) => {
      const picker = mountParts(
        `<P-Canvas type="${type}"><P-ContrastLine background="#777" size="large" /></P-Canvas>`,
        { value: '#3FA9F5' },
      )
      if (type.startsWith('OK')) await picker.canvasLoaded()
      for (const line of picker.part('contrast-line').children) {
        const points = [...line.points]
        for (const { x, y } of [points[1], points.at(-2)]) {
          await drag(at(picker.part('canvas'), 0.5, 0.5), at(picker.part('canvas'), x, y))
          expect(Math.abs(contrastRatio(picker.state.value, '#777') - 3)).toBeLessThan(0.12)
        }
      }
    },
  )
})

test('Harmony has a swatch for each color, and marks the others on the wheel', async () => {
  const { all, part, state, commits } = mountParts(
    '<P-Wheel /><P-Harmony v-if="!state.gone" rule="tetradic" space="hsl" />',
    { value: 'red' },
  )
  await frame()
  expect(all('marker')).toHaveLength(3)
  ;[
    [0.95, 0.5],
    [0.5, 0.95],
    [0.05, 0.5],
  ].forEach((place, i) =>
    expect(distance(at(all('marker')[i]), at(part('wheel'), ...place))).toBeLessThan(1),
  )
  await click(all('swatch')[2])
  expect(commits).toEqual(['#00FFFFFF'])
  state.gone = true
  await frame()
  expect(all('marker')).toEqual([])
})

test('an OKLCH harmony keeps its hues within the gamut', async () => {
  const { all, state } = mountParts('<P-Harmony />', {
    value: 'oklch(0.6 0.2 20)',
    props: { format: 'oklch', gamut: 'srgb' },
  })
  await click(all('swatch')[1])
  expect(state.value).toMatch(/^oklch\(0\.6 0\.1\d+ 200\)$/)
  expect(oracle(state.value).inGamut('srgb', { epsilon: 0.001 })).toBe(true)
})
