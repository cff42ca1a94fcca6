import fc from 'fast-check'
import { formatColor, mix } from 'tintkit/color'
import { formatGradient, parseGradient, useGradient } from 'tintkit/gradient'
import { describe, expect, test } from 'vitest'
import { deltaE, forAll } from '../support/oracle.js'
import { screenOf } from './support/input.js'

/** The pixels of each gradient, in boxes one under the other. */
async function paint(gradients) {
  const sheet = document.body.appendChild(document.createElement('div'))
  sheet.style.cssText = 'display: flex; flex-wrap: wrap; width: 800px'
  for (const gradient of gradients) {
    expect(CSS.supports('background-image', gradient), gradient).toBe(true)
    sheet.appendChild(document.createElement('div')).style.cssText =
      `width: 80px; height: 24px; background: ${gradient}`
  }
  const { data } = await screenOf(sheet)
  sheet.remove()
  return data
}

/** Chromium dithers gradients, by up to one level. */
async function expectSamePaint(these, those, tolerance = 1) {
  const [one, other] = [await paint(these), await paint(those)]
  const pixel = one.findIndex((byte, i) => Math.abs(byte - other[i]) > tolerance) >> 2
  const index = Math.floor(pixel / 800 / 24) * 10 + Math.floor((pixel % 800) / 80)
  expect(pixel, `${these[index]} and ${those[index]}`).toBe(-1)
}

const oneOf = fc.constantFrom
const color = oneOf(
  'red',
  '#00f8',
  'transparent',
  'rgb(10.5 200 30)',
  'hsl(33.33deg 90% 40%)',
  'oklch(0.7 0.3 150)',
  'oklch(0.5 0.1 none)',
  'color(display-p3 1 0 1 / 0.7)',
  'lab(80 0 -30)',
)
const mixing = oneOf(
  '',
  'in oklch',
  'in oklch longer hue',
  'in hsl decreasing hue',
  'in srgb-linear',
  'IN LAB',
)
const center = oneOf('', 'at top', 'at 20% 70%', 'at right 5px bottom 10%')
const PERCENTS = ['0', '15%', '40.5%', '70%', '120%', '-10%']
const LENGTHS = [
  ...PERCENTS,
  '0px',
  '9px',
  '20px',
  '-4px',
  '2em',
  'calc(50% + 3px)',
  'min(30%, 1em)',
  'calc(2 * 3px + 10%)',
]
const alongLine = [oneOf(...PERCENTS), oneOf(...LENGTHS), oneOf('0', '4px', '9px', '20px')]
const KINDS = {
  linear: [oneOf('', 'to right', 'to top left', '45deg', '0.3turn', '-1rad'), alongLine],
  radial: [
    fc
      .tuple(oneOf('', 'circle', 'closest-side', '30px 50%', 'circle 1.5em'), center)
      .map((all) => all.join(' ')),
    alongLine,
  ],
  conic: [
    fc.tuple(oneOf('', 'from 30deg', 'from 0.5turn'), center).map((all) => all.join(' ')),
    [oneOf('0', '15%', '90deg', '0.6turn', '80%')],
  ],
}

const anyGradient = fc.tuple(oneOf(...Object.keys(KINDS)), fc.nat(2)).chain(([type, units]) => {
  const [geometry, positions] = KINDS[type]
  const position = positions[units] ?? positions[0]
  const stop = fc
    .tuple(color, fc.array(position, { maxLength: 2 }))
    .map(([own, places]) => [own, ...places].join(' '))
  const later = fc
    .tuple(fc.option(position, { freq: 2 }), stop)
    .map((all) => all.filter(Boolean).join(', '))
  return fc
    .tuple(
      oneOf('', '', 'repeating-'),
      geometry,
      mixing,
      stop,
      fc.array(later, { minLength: 1, maxLength: 3 }),
    )
    .map(([repeating, shape, space, first, rest]) => {
      return `${repeating}${type}-gradient(${[`${shape} ${space}`.trim(), first, ...rest].filter(Boolean).join(', ')})`
    })
})

test('input and re-formatted output paint the same pixels', async () => {
  const inputs = fc.sample(anyGradient, { seed: 7, numRuns: 280 })
  await expectSamePaint(
    inputs,
    inputs.map((css) => formatGradient(parseGradient(css))),
  )
})

test('what we accept of damaged gradients, Chromium accepts too', () => {
  let accepted = 0
  forAll(
    fc.tuple(anyGradient, fc.nat(), fc.nat(5), oneOf('', ',', ' ', '1', 'top ', '%')),
    ([css, place, cut, junk]) => {
      const at = place % css.length
      const gradient = parseGradient(css.slice(0, at) + junk + css.slice(at + cut))
      if (gradient && ++accepted)
        expect(
          CSS.supports('background-image', formatGradient(gradient)),
          formatGradient(gradient),
        ).toBe(true)
    },
    5000,
  )
  expect(accepted).toBeGreaterThan(200)
})

const edited = (edit) => (css) => {
  const gradient = useGradient(css)
  edit(gradient)
  return gradient.css.value
}

const SMOOTH = [
  'red, blue',
  'red, transparent, #00f8',
  'oklch(0.7 0.1 30), teal',
  'in oklch, #c66, #69c 60%, #dc9',
  'in hsl increasing hue, gold 10%, teal 80%',
].map((body) => `linear-gradient(${body})`)

test('a new stop takes the color already there', async () => {
  await expectSamePaint(
    SMOOTH,
    SMOOTH.map(edited((gradient) => [30, 90].forEach((at) => gradient.addStop(at)))),
    2,
  )
})

test('reversing paints what turning it round does', async () => {
  const inputs = [
    ...SMOOTH,
    'linear-gradient(red 3px, gold 30%, blue 20px)',
    'repeating-linear-gradient(red 0px, gold 2px, blue 12px)',
    'repeating-linear-gradient(red, blue 12px)',
    'repeating-linear-gradient(red, gold, teal 8px, blue 12px)',
    'repeating-linear-gradient(red 0 4px, blue 0 12px)',
    'repeating-linear-gradient(red, gold 12px, blue 0)',
    'linear-gradient(red 6px, blue 0)',
    'linear-gradient(red 10px, gold 4px, blue)',
    'linear-gradient(red calc(50% + 2px), gold 50%, blue)',
  ]
  await expectSamePaint(
    inputs.map(edited((gradient) => gradient.reverse())),
    inputs.map(edited((gradient) => gradient.update({ angle: 0 }))),
    2,
  )
})

describe('done and undone, it paints the same:', () => {
  const inputs = fc.sample(anyGradient, { seed: 23, numRuns: 280 })
  const PLACES = [0, 15, 28, 40.5, 70, 100]
  const nth = (list, n) => list[n % list.length]

  /** Through its text, so that the editor remembers nothing. */
  const reload = (gradient) => (gradient.css.value += '')

  const change = (changes) => (gradient, n) => {
    const before = gradient.gradient.value
    const next = nth(changes, n)
    gradient.update(next)
    const keys = [...Object.keys(next), 'to']
    gradient.update(Object.fromEntries(keys.map((key) => [key, before[key]])))
  }

  test.each(
    Object.entries({
      reverse: (gradient) => [gradient.reverse(), reload(gradient), gradient.reverse()],
      add(gradient, n) {
        gradient.addStop(nth([...PLACES, undefined], n))
        gradient.removeStop(gradient.selected.value.id)
      },
      'add and drag'(gradient, n) {
        gradient.addStop(nth(PLACES, n))
        const { id, position } = gradient.selected.value
        if (typeof position === 'number') gradient.moveStop(id, nth(PLACES, n >> 2))
        gradient.removeStop(id)
      },
      move(gradient, n) {
        const movable = gradient.stops.value.filter(({ position }) => typeof position !== 'string')
        if (!movable.length) return
        const { id, offset } = nth(movable, n)
        for (const to of [nth(PLACES, n), nth(PLACES, n >> 2), 55, offset])
          gradient.moveStop(id, to)
      },
      color(gradient, n) {
        const { id, color } = nth(gradient.stops.value, n)
        for (const each of ['oklch(0.5 0.1 20)', color]) gradient.setStopColor(id, each)
      },
      type: change(['linear', 'radial', 'conic'].map((type, i) => ({ type, repeating: !i }))),
      'angle, center, space and hue': change([
        { angle: 77 },
        { center: '5% 5%' },
        { space: 'srgb' },
        { space: 'lch', hue: 'increasing' },
      ]),
    }),
  )('%s', async (_, act) => {
    await expectSamePaint(
      inputs,
      inputs.map((css, n) => edited((gradient) => act(gradient, n))(css)),
    )
  })
})

test.each([
  ['oklch', 'white', 'blue'],
  ['oklch', 'oklch(0.7 0.2 none)', 'oklch(0.5 0.1 200)'],
  ['oklch', 'lch(none 30 120)', 'oklch(0.5 0.1 200 / none)'],
  ['oklch', 'oklch(0.7 0.2 30 / 0.2)', 'oklch(0.5 0.1 200 / 0.9)'],
  ['hsl', 'gray', 'hsl(200 80% 40% / 0.5)'],
  ['srgb', 'transparent', 'red'],
])('mix in %s of %s and %s is what color-mix() gives', (space, from, to) => {
  document.body.style.color = `color-mix(in ${space}, ${from}, ${to} 30%)`
  const theirs = getComputedStyle(document.body).color
  document.body.style.color = ''
  const ours = mix(from, to, 0.3, { space })
  expect(deltaE(ours, theirs)).toBeLessThan(0.001)
  expect(formatColor(ours, 'hexa').slice(7)).toBe(formatColor(theirs, 'hexa').slice(7))
})
