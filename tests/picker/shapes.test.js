import fc from 'fast-check'
import { Color as ThreeColor } from 'three'
import { describe, expect, test } from 'vitest'
import { colorKey, readColor } from '#color'
import { argbHex, cmyk, readShape } from '#picker'

const ORANGE = readColor('#FF6900')
const GLASS = readColor('#FF690080')

const SHAPES = [
  ['#3380cc', '#ff6900', '#ff690080'],
  ['#38C', '#FF6900', '#FF690080'],
  ['#123456', '#ff6900', '#ff690080'],
  ['#3380cc80', '#ff6900ff', '#ff690080'],
  ['3380CC', 'FF6900', 'FF690080'],
  ['0x3380cc', '0xff6900', '0xff690080'],
  ['Teal', '#ff6900', '#ff690080'],
  ['rgb(51 128 204)', 'rgb(255 105 0)', 'rgb(255 105 0 / 0.5)'],
  ['rgb(51,128,204)', 'rgb(255,105,0)', 'rgba(255,105,0,0.5)'],
  ['rgba(51, 128, 204, .3)', 'rgba(255, 105, 0, 1)', 'rgba(255, 105, 0, 0.5)'],
  ['RGB( 20% 50% 80%/30% )', 'RGB( 100% 41.18% 0%/100% )', 'RGB( 100% 41.18% 0%/50% )'],
  ['rgb(calc(51) 128 204)', 'rgb(255, 105, 0)', 'rgba(255, 105, 0, 0.5)'],
  ['hsl(210deg 60% 50%)', 'hsl(24.7deg 100% 50%)', 'hsl(24.7deg 100% 50% / 0.5)'],
  ['hsl(0.5turn 60 50)', 'hsl(0.068611turn 100 50)', 'hsl(0.068611turn 100 50 / 0.5)'],
  ['hsb(210, 60%, 50%)', 'hsb(24.7, 100%, 100%)', 'hsba(24.7, 100%, 100%, 0.5)'],
  ['hwb(none 10% 20%)', 'hwb(24.7 0% 0%)', 'hwb(24.7 0% 0% / 0.5)'],
  ['oklch(60% 0.1 250deg)', /^oklch\(69\.\d{1,3}% 0\.2\d+ 44\.\d+deg\)$/, /deg \/ 0\.5\)$/],
  ['oklab(0.6 -10% 1e-1)', /^oklab\(0\.69\d+ 3\d\.\d+% 0\.14\d+\)$/, / \/ 0\.5\)$/],
  ['lab(50% 20 -30)', /^lab\(6\d\.\d+% 5\d\.\d+ 7\d\.\d+\)$/, / \/ 0\.5\)$/],
  ['color(display-p3 0.2 0.5 0.8)', /^color\(display-p3 0\.9\d+ 0\.4\d+ 0\.1\d+\)$/, /0\.5\)$/],
  ['210 60% 50%', '24.7 100% 50%', '24.7 100% 50% / 0.5'],
  ['51 128 204', '255 105 0', '255 105 0 / 0.5'],
  ['51, 128, 204', '255, 105, 0', '255, 105, 0, 0.5'],
  ['65.69% 0.196 275.75', /^69\.\d+% 0\.2\d+ 44\.\d+$/, / \/ 0\.5$/],
  ['0.6 0.1 250', /^0\.69\d+ 0\.2\d+ 44\.\d+$/, / \/ 0\.5$/],
  [0x3380cc, 0xff6900, 0xff6900],
  [0, 0xff6900, 0xff6900],
  [
    [51, 128, 204],
    [255, 105, 0],
    [255, 105, 0, 0.501961],
  ],
  [
    [51, 128, 204, 255],
    [255, 105, 0, 255],
    [255, 105, 0, 128],
  ],
  [
    [0.2, 0.5, 0.8, 1],
    [1, 0.411765, 0, 1],
    [1, 0.411765, 0, 0.501961],
  ],
  [Uint8Array.of(5, 6, 7, 8), Uint8Array.of(255, 105, 0, 255), Uint8Array.of(255, 105, 0, 128)],
  [
    { r: 0, g: 0, b: 0 },
    { r: 255, g: 105, b: 0 },
  ],
  [
    { r: 1, g: 0, b: 0 },
    { r: 1, g: 0.411765, b: 0 },
  ],
  [
    { id: 7, r: 51, g: 128, b: 204, a: 0.3 },
    { id: 7, r: 255, g: 105, b: 0, a: 1 },
  ],
  [
    { h: 210, s: 60, l: 50 },
    { h: 24.7, s: 100, l: 50 },
  ],
  [
    { h: 210, s: 0.6, l: 0.5, alpha: 0.2 },
    { h: 24.7, s: 1, l: 0.5, alpha: 1 },
  ],
  [
    { h: 210, s: 0.6, v: 0.5 },
    { h: 24.7, s: 1, v: 1 },
  ],
  [
    { h: 210, s: 60, b: 50 },
    { h: 24.7, s: 100, b: 100 },
  ],
]

const like = (expected) => (expected instanceof RegExp ? expect.stringMatching(expected) : expected)
const byte = fc.oneof(fc.integer({ min: 0, max: 255 }), fc.constantFrom(0, 1, 255))

describe.each(SHAPES)('%j', (model, opaque, translucent) => {
  test('is answered in kind', () => {
    const { spell } = readShape(model)
    expect(spell(ORANGE)).toEqual(like(opaque))
    if (translucent) expect(spell(GLASS)).toEqual(like(translucent))
  })

  test('holds every color of a walk that passes through black', () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(byte, byte, byte), { maxLength: 6 }), (steps) => {
        let reading = readShape(model)
        for (const rgb of [...steps, [0, 0, 0], [1, 1, 1], ...steps]) {
          const tint = readColor(`rgb(${rgb})`)
          reading = readShape(reading.spell(tint), {}, reading)
          expect(colorKey(reading)).toBe(colorKey(tint))
        }
        expect(reading.spell(ORANGE)).toEqual(like(opaque))
      }),
      { seed: 15, numRuns: 30 },
    )
  })
})

test('a guessed scale gives way to a value that shows it, and a stated one never does', () => {
  const black = readShape({ r: 0, g: 0, b: 0 })
  expect(readShape({ r: 0.5, g: 0, b: 0 }, {}, black).coords[0]).toBe(0.5)
  expect(readShape([1, 0, 0], { scale: 255 }).coords[0]).toBe(1 / 255)
  expect(readShape({ h: 0.5, s: 1, l: 0.5 }, { hueScale: 1 }).coords).toEqual([180, 100, 50])
  expect(readShape('210 60 50', { bare: 'hsl' }).spell(ORANGE)).toBe('24.7 100 50')
})

test('a three.js color stays one', () => {
  const answer = readShape(new ThreeColor(0.2, 0.5, 0.8)).spell(ORANGE)
  expect(answer).toBeInstanceOf(ThreeColor)
  expect(answer.toArray()).toEqual([1, 0.411765, 0])
})

test.each([
  [-1],
  [0x1000000],
  [0.5],
  [NaN],
  [true],
  ['12345'],
  ['1 2'],
  ['1 2 3 4 5'],
  [[1, 2]],
  [[1, 2, 3, 4, 5]],
  [{ r: '1', g: 2, b: 3 }],
  [{ r: 1, g: 2, b: 3, a: NaN }],
  [{}],
])('%j is refused with a reason', (value) => {
  expect(readShape(value)).toBeTypeOf('string')
})

test('whatever text is read can be answered', () => {
  const pieces = ['rgb(', 'hsl(', 'color(', 'srgb ', ')', ' ', ' ', ',', '/', '/**/', '\n', 'none']
  const piece = fc.constantFrom(...pieces, '1', '1 ', '2%', '.5', '-3', '+4', '1deg')
  const texts = fc.array(piece, { maxLength: 8 }).map((parts) => parts.join(''))
  const tricky = ['rgb(1%2%3%)', '1-2-3', 'rgb(1.5.5.5)', 'rgb(1 2 3', 'hsl(none none none)']
  fc.assert(
    fc.property(texts, (text) => {
      const reading = readShape(text)
      if (typeof reading === 'string') return
      expect(colorKey(readShape(reading.spell(ORANGE), {}, reading))).toBe(colorKey(ORANGE))
    }),
    { seed: 15, numRuns: 3000, examples: tricky.map((text) => [text]) },
  )
})

test.each([
  ['cmyk', cmyk, fc.constant(255)],
  ['argbHex', argbHex, byte],
])('every color reads back from %s', (_, format, alpha) => {
  fc.assert(
    fc.property(byte, byte, byte, alpha, (r, g, b, a) => {
      const tint = readColor(`rgb(${r} ${g} ${b} / ${a / 255})`)
      expect(colorKey(format.read(format.write({ tint }, tint)))).toBe(colorKey(tint))
    }),
    { seed: 15, numRuns: 1000 },
  )
})
