import fc from 'fast-check'
import { FillPicker, FillPickerPopover } from 'tintkit/gradient'
import { expect, test } from 'vitest'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { withType } from '../../packages/gradient/fill/value/edit'
import {
  imageOf,
  isEmptyFill,
  readFill,
  typeOf,
  writeFill,
} from '../../packages/gradient/fill/value/fill'

const GRADIENT = 'linear-gradient( RED,blue 20px )'

test.each([
  ['', ' , url(a.png)'],
  ['url("a,b).png") no-repeat,\n  ', ' center / 50% 2em, #FFF'],
  ["url(data:image/svg+xml;utf8,linear-gradient%28\\)), image-set('a\\'(.png' 1x), ", ''],
  ['url("linear-gradient(red, red)"), /* radial-gradient(red, red) */ ', ', conic-gradient(red)'],
  ['-webkit-linear-gradient(top, red, blue), linear-gradient(nonsense), ', ', var(--more)'],
])('finds the gradient between %j and %j', (before, after) => {
  const fill = readFill(before + GRADIENT + after)
  expect(fill.around).toEqual([before, after])
  expect(writeFill(fill)).toBe(before + GRADIENT + after)
  expect(imageOf(fill)).toBe('linear-gradient(RED, blue 20px)')
})

test.each([
  [7, /expected a string/],
  ['url(a.png)', /expected a color, or a/],
  ['#fff none', /has no gradient/],
  ['rgb(0 0 0) no-repeat', /has no gradient/],
  ['#fff nonsense', /"nonsense" does not belong/],
  ['#ff none', /"#ff" does not belong.*hex digits/],
  ['#ff', /^a hex color has/],
  ['rgb(1 2)', /needs three channels/],
  ['-moz-linear-gradient(top, red, blue)', /vendor prefix/],
  ['background: linear-gradient(red, nope);', /"nope" is not a color/],
  ['background: linear-gradient(red, blue), red;', /give the value alone/],
  ['background: red;', /give the value alone/],
  ['rød', /a character that no CSS color has/],
  ['linear-gradient(red, url(a.png))', /"url\(a.png\)" is not a color/],
  ['linear-gradient(red, var(--a, url(a.png)))', /is not a color/],
  ['linear-gradient(red, blue); background: url(a.png)', /";" does not belong/],
  ['nonsense linear-gradient(red, blue)', /"nonsense" does not belong/],
  ['linear-gradient(red, blue), url(a.png', /does not belong/],
  ['linear-gradient(red, blue', /not closed/],
  ['linear-gradient(red, blue))', /"\)" does not belong/],
  [`url(${'a'.repeat(1e6)}), ${GRADIENT}`, /over 1000000 characters/],
])('refuses bad value %#, with the cause', (value, cause) => {
  expect(readFill(value)).toMatch(cause)
})

test('`none` is an empty fill', () => {
  expect(['none', ' NONE ', '', null, 'none red', 0].map(isEmptyFill)).toEqual([
    true,
    true,
    true,
    true,
    false,
    false,
  ])
})

test('math in the angle is no token, and a token may come first', () => {
  const { gradient } = readFill('linear-gradient(calc((1deg + 2deg) * 2), var(--a), red)').editor
  expect([gradient.angle, gradient.stops[0].color]).toEqual([6, 'var(--a)'])
  expect(readFill('radial-gradient(currentColor, red)').editor.gradient.stops).toHaveLength(2)
})

test('any switches that end at the first type give the first text back', () => {
  const values = [
    'Tomato',
    'rgb(1 2 3 / 50%)',
    'var(--a)',
    GRADIENT,
    'repeating-radial-gradient(circle at 1em top in oklch, #0000, 3px, var(--a) 1em)',
    'conic-gradient(from 1turn, red 10deg, blue calc(10% + 5deg))',
    `url(a.png), ${GRADIENT} no-repeat`,
    'linear-gradient(#0008,#0008), url(a.png)',
  ]
  const types = fc.array(fc.constantFrom('solid', 'linear', 'radial', 'conic'))
  fc.assert(
    fc.property(fc.constantFrom(...values), types, (value, route) => {
      const first = readFill(value)
      let fill = first
      for (const type of [...route, typeOf(first)]) {
        fill = withType(fill, type)
        expect(typeOf(readFill(writeFill(fill)))).toBe(type)
      }
      expect(writeFill(fill)).toBe(value)
    }),
    { seed: 20261219, numRuns: 300 },
  )
})

test('no text makes it throw, or paint a url()', () => {
  const pieces = [
    ...'(),"\'\\; ',
    'url(',
    'var(--a',
    '/*',
    '*/',
    'red',
    'linear-gradient(',
    GRADIENT,
  ]
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces)), (list) => {
      const fill = readFill(list.join(''))
      if (typeof fill !== 'string') expect(imageOf(fill)).not.toMatch(/url|[;"'\\]/)
    }),
    { seed: 20261219, numRuns: 3000 },
  )
})

test.each([FillPicker, FillPickerPopover])('$name renders on a server', async (component) => {
  const modelValue = 'url(a.png), conic-gradient(var(--a), red)'
  const html = await renderToString(createSSRApp(() => h(component, { modelValue })))
  expect(html).toContain('conic-gradient(var(--a), red)')
  expect(html).not.toContain('a.png')
})
