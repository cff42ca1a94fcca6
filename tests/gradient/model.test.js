import fc from 'fast-check'
import { explainGradient, formatGradient, parseGradient, useGradient } from 'tintkit/gradient'
import { expect, test } from 'vitest'
import { forAll } from '../support/oracle.js'

test('gives a gradient as plain data', () => {
  expect(
    parseGradient(
      'Repeating-Radial-Gradient(circle 5em at 10px top in oklch longer hue, red 0 10%, 30%, #00F 2em, gold)',
    ),
  ).toEqual({
    type: 'radial',
    repeating: true,
    size: 'circle 5em',
    center: '10px top',
    space: 'oklch',
    hue: 'longer',
    stops: [
      { color: 'red', position: 0 },
      { color: 'red', position: 10, hint: 30 },
      { color: '#00F', position: '2em' },
      { color: 'gold' },
    ],
  })
})

test.each(
  [
    ['red', /expected one linear/],
    ['linear-gradient(red, blue), linear-gradient(red, blue)', /text after the gradient/],
    ['linear-gradient(red, var(--x))', /"var\(--x\)" is not a color/],
    ['linear-gradient(#ff, blue)', /"#ff" is not a color: a hex color has/],
    ['linear-gradient(rgb(1 2) 5%, blue)', /needs three channels/],
    ['linear-gradient(red 1% 2% 3%, blue)', /at most two positions/],
    ['linear-gradient(in, red, blue)', /"in" needs a space/],
    ['linear-gradient(red, blue', /not closed/],
    ['-webkit-linear-gradient(top, red, blue)', /vendor prefix/],
    ['linear-gradient(red, 10%)', /hint must stand between/],
    ['linear-gradient(red 10deg, blue)', /"10deg" is not a position/],
    ['conic-gradient(red 10px, blue)', /"10px" is not a position/],
    ['linear-gradient(to middle, red, blue)', /"to middle"/],
    ['linear-gradient(in srgb longer hue, red, blue)', /does not apply to srgb/],
    ['linear-gradient(red calc(url(x)), blue)', /not a position/],
    ['linear-gradient(red 1px;color:red, blue)', /not a position/],
    [`linear-gradient(${'red,'.repeat(300)}red)`, /1 to 256 stops/],
    ['x'.repeat(1e7), /over 20000 characters/],
    [`linear-gradient(red calc${'('.repeat(9000)}1%${')'.repeat(9000)}, blue)`, /not a position/],
    [7, /not number/],
  ].map(([text, reason]) => [reason, text]),
)('explains %s', (reason, text) => {
  expect([parseGradient(text), explainGradient(text)]).toEqual([
    null,
    expect.stringMatching(reason),
  ])
})

test.each(['background: #;', 'BACKGROUND-IMAGE:# !important ;', '--fill: #', ' #;\n'])(
  'forgives %j around a gradient',
  (pattern) => {
    const css = 'linear-gradient(red, blue)'
    expect(parseGradient(pattern.replace('#', css))).toEqual(parseGradient(css))
    expect(parseGradient(`${pattern.replace('#', css)}; color: red`)).toBeNull()
  },
)

test('reads minified CSS', () => {
  expect(formatGradient(parseGradient('linear-gradient(rgb(1 2 3)10%,#00f)'))).toBe(
    'linear-gradient(rgb(1 2 3) 10%, #00f)',
  )
})

test('formatGradient refuses data that would not make a gradient', () => {
  const gradient = parseGradient('radial-gradient(red, blue)')
  expect(() => formatGradient({ ...gradient, size: '1px);background:url(x' })).toThrow(
    /Cannot write/,
  )
  expect(() => formatGradient({ ...gradient, stops: [{ color: 'red;' }] })).toThrow(/not a color/)
  expect(() => formatGradient({ ...gradient, stops: [{ color: 'red', position: NaN }] })).toThrow(
    /Cannot write/,
  )
})

test('damaged text is refused, or reads back from its own output', () => {
  const text =
    'repeating-conic-gradient(from 1rad at 10% 2em in hsl longer hue, rgb(1 2 3 / 0.5) 0 10deg, 20%, #00f calc(5% + 9deg))'
  forAll(
    fc.tuple(
      fc.nat(text.length),
      fc.nat(4),
      fc.constantFrom('', ',', ' ', '(', ')', '1', '%', 'at ', ';'),
    ),
    ([at, cut, junk]) => {
      const gradient = parseGradient(text.slice(0, at) + junk + text.slice(at + cut))
      if (gradient)
        expect(formatGradient(parseGradient(formatGradient(gradient)))).toBe(
          formatGradient(gradient),
        )
      else expect(gradient).toBeNull()
    },
    3000,
  )
})

test.each([
  [
    'red, lime, blue, black',
    (g) => g.moveStop(1, 90),
    'red 0%, blue 66.666667%, lime 90%, black 100%',
  ],
  ['red, 25%, blue', (g) => g.moveStop(1, 40), 'red 0%, 10%, blue 40%'],
  ['red 10px, lime 50%, blue', (g) => g.moveStop(1, 60), 'red 10px, lime 60%, blue'],
  ['red, blue', (g) => g.addStop(), 'red 0%, #800080 50%, blue 100%'],
  ['red, 80%, blue', (g) => g.addStop(80), 'red 0%, #800080 80%, blue 100%'],
  ['red 20%, blue 80%', (g) => g.addStop(90), 'red 20%, blue 80% 90%'],
  ['red, lime, blue, black', (g) => g.removeStop(1), 'red 0%, blue 66.666667%, black 100%'],
  ['red, blue', (g) => g.removeStop(0), 'red, blue'],
  [
    'red 0 50%, blue',
    (g) => g.setStopColor(1, 'hsv(120, 100%, 100%)'),
    'red 0%, #00FF00FF 50%, blue',
  ],
  ['red 10%, 20%, blue 2em', (g) => g.reverse(), 'blue calc(100% - 2em), 80%, red 90%'],
  ['red 10%, 20%, blue 2em', (g) => [g.reverse(), g.reverse()], 'red 10%, 20%, blue 2em'],
  ['to right, red, blue', (g) => g.update({ angle: 10 }), '10deg, red, blue'],
  [
    'to right, red 1px, blue',
    (g) => ['conic', 'linear'].forEach((type) => g.update({ type })),
    'to right, red 1px, blue',
  ],
  ['red 10px, blue 0', (g) => g.reverse(), 'blue calc(100% - 10px), red calc(100% - 10px)'],
  ['red, blue 20px', (g) => g.addStop(), 'red, #800080 10px, blue 20px'],
  ['red, 20%, lime, blue', (g) => g.moveStop(2, 90), 'red 0%, 20%, lime 60%, blue 90%'],
  ['red, lime 30%, 80%, blue', (g) => g.removeStop(1), 'red 0%, 80%, blue 100%'],
  ['red, lime 30%, 80%, blue', (g) => [g.removeStop(2), g.addStop(90)], 'red 0%, lime 30% 90%'],
  ['red, 25%, blue', (g) => [0, 40].map((to) => g.moveStop(1, to)), 'red 0%, 10%, blue 40%'],
  ['red 50%, blue 50%', (g) => [20, 50].map((to) => g.moveStop(1, to)), 'red 50%, blue 50%'],
])('edits linear-gradient(%s)', (before, edit, after) => {
  const gradient = useGradient(`linear-gradient(${before})`)
  edit(gradient)
  expect(gradient.css.value).toBe(`linear-gradient(${after})`)
})

test.each([
  ['red, blue 20px', 'blue, red 20px'],
  ['red, gold 5px, blue 20px', 'blue, gold 15px, red 20px'],
  ['red 2px, 1em, blue 20px', 'blue 2px, calc(22px - 1em), red 20px'],
  ['red 10%, blue 2em', 'blue 10%, red 2em'],
])('reverses repeating-linear-gradient(%s) within its period, and back', (before, after) => {
  const gradient = useGradient(`repeating-linear-gradient(${before})`)
  for (const stops of [after, before]) {
    gradient.reverse()
    expect(gradient.css.value).toBe(`repeating-linear-gradient(${stops})`)
  }
})

test('a stop added to a repeating gradient keeps its period', () => {
  const gradient = useGradient('repeating-linear-gradient(red, blue 20%)')
  gradient.select(1)
  gradient.addStop()
  expect(gradient.css.value).toBe('repeating-linear-gradient(red 0%, #800080 10%, blue 20%)')
})

test('a bad edit throws and changes nothing', () => {
  const gradient = useGradient('linear-gradient(red, blue)')
  expect(() => gradient.setStopColor(0, 'nope')).toThrow(/not a color/)
  expect(() => gradient.moveStop(9, 1)).toThrow(/no stop with the id 9/)
  expect(() => gradient.moveStop(0, NaN)).toThrow(/Cannot write/)
  expect(() => (gradient.css.value = 'nope')).toThrow(/Cannot read/)
  expect(gradient.css.value).toBe('linear-gradient(red, blue)')
})
