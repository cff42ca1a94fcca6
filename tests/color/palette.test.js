import { readFileSync, readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import fc from 'fast-check'
import { compile } from 'tailwindcss'
import { formatColor, formatPalette, parsePalette } from 'tintkit/color'
import { describe, expect, test } from 'vitest'
import { deltaE, forAll } from '../support/oracle.js'
import { summary } from './palette-formats/support.js'

const folder = join(import.meta.dirname, 'palettes')
const COLORS = [
  { name: 'Café crème', color: '#F9FAFB' },
  { name: 'Brand – 500', color: '#FF6900' },
  { name: 'Red', color: '#00800080' },
]

const utf16 = (text) => Buffer.from(text, 'utf16le')
const AS_SAVED = {
  clean: (text) => text,
  'UTF-8 with a BOM': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16 LE': (text) => utf16(`\ufeff${text}`),
  'UTF-16 BE': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 without a BOM': utf16,
  'Windows-1252': (text) => Buffer.from(text.replaceAll('–', '\x96'), 'latin1'),
  'an ArrayBuffer': (text) => new TextEncoder().encode(text).buffer,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'a code fence': (text) => `\`\`\`text\n${text}\`\`\``,
  CR: (text) => text.replaceAll('\n', '\r'),
  'blank lines': (text) => `\n${text.replaceAll('\n', '  \n\n')}`,
  'a title line': (text) => `Our brand colors\n${text}`,
  'decomposed accents': (text) => text.normalize('NFD'),
}

describe.each(readdirSync(folder))('%s', (file) => {
  const text = readFileSync(join(folder, file), 'utf8')

  test.each(Object.keys(AS_SAVED))('reads the same as %s', (variant) => {
    expect(parsePalette(AS_SAVED[variant](text))).toEqual({ colors: COLORS, problems: [] })
  })

  test('reads the same in upper case', () => {
    expect(parsePalette(text.toUpperCase()).colors).toEqual(
      COLORS.map(({ name, color }) => ({ name: name.toUpperCase(), color })),
    )
  })

  test('lists a bad entry with its line, and keeps the rest', () => {
    const damaged = text.replace(/#ff6900|rgb\(.*?\)|105/, 'oops')
    const line = damaged.split('\n').findIndex((each) => each.includes('oops')) + 1
    expect(parsePalette(damaged)).toEqual({
      colors: [COLORS[0], COLORS[2]],
      problems: [{ line, text: expect.stringContaining('oops'), reason: expect.any(String) }],
    })
  })

  test('survives any damage', () => {
    forAll(
      fc.tuple(fc.nat(text.length), fc.nat(6), fc.string({ maxLength: 4 })),
      ([at, cut, junk]) => {
        const { colors, problems } = parsePalette(text.slice(0, at) + junk + text.slice(at + cut))
        for (const { color } of colors) expect(formatColor(color, 'hex')).toMatch(/^#/)
        for (const { line } of problems) expect(line).toBeGreaterThan(0)
      },
      300,
    )
  })
})

test.each([
  ['', ''],
  ['red, #00f; rgb(0, 128, 0)', '=#FF0000 =#0000FF =#008000'],
  ['red,blue\nlime,black', '=#FF0000 =#0000FF =#00FF00 =#000000'],
  ['#f00,#00f\n#0f0,#000', '=#FF0000 =#0000FF =#00FF00 =#000000'],
  ['#f00 #00f\nff6900', '=#FF0000 =#0000FF =#FF6900'],
  ['red, bluish, #00f', '=#FF0000 =#0000FF !1'],
  ['bluish\nred', '=#FF0000 !1'],
  ['Gray 50: #f9fafb, Gray 100: oklch(0.9 0 0)', 'Gray 50=#F9FAFB Gray 100=oklch(0.9 0 0)'],
  ['a: #f00;\nb = blue;\nc: nope', 'a=#FF0000 b=#0000FF !3'],
  ['Brand: 255, 105, 0\nInk: 0, 0, 0', 'Brand=#FF6900 Ink=#000000'],
  ['Brand #f00\n#00f Sky blue\n// a note', 'Brand=#FF0000 Sky blue=#0000FF'],
  ['Brand,#f00', 'Brand=#FF0000'],
  ['Red,#f00\nBlue,#00f', 'Red=#FF0000 Blue=#0000FF'],
  ['#f00;100\n#00f;200', '100=#FF0000 200=#0000FF'],
  ['Brand,tomato\nInk,black', 'Brand=#FF6347 Ink=#000000'],
  ['255,0,0\n0,0,255', '=#FF0000 =#0000FF'],
  ['500,255,0,0\n600,0,0,255', '500=#FF0000 600=#0000FF'],
  [
    'sep=;\nExport;;\n;;\nID;Color Name;Hex Code\n1;"A;\n""B""";f00\n2;C;\n3;D;rgb(1,2,3)',
    'A;\n"B"=#FF0000 D=#010203 !7',
  ],
  ['Name;R;G;B;Alpha\nHalf;0;0;0;0,5\nOver;300;0;0;1', 'Half=#00000080 !3'],
  ['A,0,0,0,5.02E-01', 'A=#00000080'],
  ['{"a":{"$type":"colour","$value":"#f00"}}', 'a=#FF0000'],
  ['Name,Red,Green,Blue\nA,1,2,3', 'A=#010203'],
  ['Red,Green,Blue\n1,2,3', '=#010203'],
  ['Bezeichnung;Farbe\nRot;#f00\nBlau;#00f', 'Rot=#FF0000 Blau=#0000FF !1'],
  ['name,hex,rgb\nA,#f00,"rgb(255, 0, 1)"', 'A=#FF0000'],
  ['name,light,dark\nText,#000,#fff', 'Text=#000000 Text dark=#FFFFFF'],
  [
    '.a{--x:red;--y:var(--x);--z:var(--no,blue)}/* --old: red; */',
    'x=#FF0000[.a] y=#FF0000[.a] z=#0000FF[.a]',
  ],
  [
    '@theme {\n--color-*: initial;\n--color-a: red\n--color-b: 4px;\n--c: var(--c);\n--d: bad;\n}',
    'a=#FF0000 !4 !5 !6',
  ],
  [
    '{"gray":{"900":"#111","50":"#eee","DEFAULT":"gray"},"__proto__":"red",}',
    'gray-900=#111111 gray-50=#EEEEEE gray=#808080 __proto__=#FF0000',
  ],
  [
    '{"name":"Set","colors":[{"name":"A","hex":"f00","rgb":[255,0,0]},"blue",[0,255,0]]}',
    'A=#FF0000 =#0000FF =#00FF00',
  ],
  ['{"a":{"r":1,"g":0.5,"b":0},\n"b":7}', 'a=#FF8000 !2'],
  [
    '{"color":{"$type":"color","a":{"$value":{"colorSpace":"oklch","components":[0.7,0.3,150],"alpha":0.5}},"b":{"$value":"{color.a}"},\n"c":{"$value":"{nope}"}},"gap":{"$type":"dimension","$value":{"value":4,"unit":"px"}}}',
    'a=oklch(0.7 0.3 150 / 0.5) b=oklch(0.7 0.3 150 / 0.5) !2',
  ],
  ['{"a":{"value":"#f00","type":"color"},"b":{"value":"4px","type":"spacing"}}', 'a=#FF0000'],
  ['{"a":"red",\n"b" "blue"}', '!2'],
  ['name,hex\nGreen,8000\nRed,FF0000', 'Red=#FF0000 !2'],
])('reads %j', (input, expected) => {
  expect(summary(input)).toBe(expected)
})

test('takes another code page, and keeps UTF-8 that has one stray byte', () => {
  expect(
    parsePalette(Buffer.from('\xcc\xe8\xf0: red', 'latin1'), 'windows-1251').colors[0].name,
  ).toBe('Мир')
  expect(
    summary(
      Buffer.concat([Buffer.from('Crème brûlée: red\nA'), Buffer.from('\xe9: blue', 'latin1')]),
    ),
  ).toBe('Crème brûlée=#FF0000 A\ufffd=#0000FF')
})

test('Tailwind’s own theme imports whole', () => {
  const css = readFileSync(createRequire(import.meta.url).resolve('tailwindcss/theme.css'), 'utf8')
  const declared = [...css.matchAll(/--color-([\w-]+): (.+);/g)]
  const { colors, problems } = parsePalette(css)
  expect([declared.length > 240, problems]).toEqual([true, []])
  expect(colors.map(({ name }) => name)).toEqual(declared.map(([, name]) => name))
  colors.forEach(({ color }, i) => expect(deltaE(color, declared[i][2])).toBeLessThan(1e-9))
})

test.each([
  ['text over 5 MB', ' '.repeat(5_000_001), /over 5 MB/],
  ['text that is over 5 MB as UTF-8', 'é'.repeat(2_500_001), /over 5 MB/],
  ['bytes over 5 MB', new Uint8Array(5_000_001), /over 5 MB/],
  ['too many lines', 'red\n'.repeat(50_001), /over 50000 colors/],
  ['too many on a line', 'red,'.repeat(1_000_000), /over 50000 colors/],
  ['too many in JSON', JSON.stringify(Array(50_001).fill('red')), /over 50000 colors/],
  ['too many in CSS', '--a:red;'.repeat(50_001), /over 50000 colors/],
  // The nesting would be refused too, if the reading went on that far.
  [
    'too many, at once, in JSON',
    `[${'"#f00",'.repeat(51_000)}${'['.repeat(40)}`,
    /over 50000 colors/,
  ],
  [
    'too many, at once, in Sass',
    `$a:red;${'$b:$a;'.repeat(50_000)}${'a{'.repeat(40)}`,
    /over 50000 colors/,
  ],
  ['deep JSON', '['.repeat(1_000_000), /over 32 levels/],
  ['deep CSS', `${'a{'.repeat(33)}--a:red`, /over 32 levels/],
  ['a number', 7, /text or bytes/],
])('refuses %s', (_, input, reason) => {
  expect(() => parsePalette(input)).toThrow(reason)
})

test('reads input at the limits', () => {
  expect(parsePalette('red\n'.repeat(50_000)).colors).toHaveLength(50_000)
  expect(summary(`${'['.repeat(32)}"red"${']'.repeat(32)}`)).toBe('=#FF0000')
})

test.each([...'("\\ a/-#:'])('a long run of %j is one problem at most, in every format', (char) => {
  for (const start of ['', '--a: ', '{"a":', 'export default {a:', 'GIMP Palette\n']) {
    expect(parsePalette(start + char.repeat(1_000_000)).problems.length).toBeLessThanOrEqual(1)
  }
})

describe('formatPalette', () => {
  const NAMES = ['Brand 500', 'Brand 500', '', 'a;}</style>\n/*"\\', '$x.{y}', '__proto__', '色']
  const colors = NAMES.map((name, i) => ({
    name,
    color: i % 2 ? '#FF690080' : 'oklch(0.7 0.3 150.123)',
  }))

  test.each([
    ['css', ['brand-500', 'brand-500-2', '3', 'a;}</style>-/*"\\', '$x.{y}', '__proto__', '色']],
    ['tailwind', ['brand-500', 'brand-500-2', '3', 'a-style', 'x-y', 'proto', '7']],
    [
      'tokens',
      ['Brand 500', 'Brand 500-2', '3', NAMES[3].replace('}', '_'), '_x__y_', '__proto__', '色'],
    ],
  ])('%s reads back, whatever the names', (format, names) => {
    expect(parsePalette(formatPalette(colors, format))).toEqual({
      colors: colors.map(({ color }, i) => ({ name: names[i], color })),
      problems: [],
    })
  })

  test.each(['css', 'tailwind', 'tokens', 'gpl', 'ase'])(
    '%s reads back names that mean something to a reader',
    (format) => {
      const names =
        'color colors color-red default theme palette value type name id description hex r g b a components facade 0 easing'
      const given = names.split(' ').map((name) => ({ name, color: '#FF6900' }))
      for (const colors of [given, ...given.map((each) => [each])])
        expect(parsePalette(formatPalette(colors, format))).toEqual({ colors, problems: [] })
    },
  )

  test.each(['css', 'tailwind', 'tokens', 'gpl'])(
    '%s writes the same file from what it read back',
    (format) => {
      const name = fc.oneof(
        fc.string(),
        fc.string({ unit: 'binary' }),
        fc.constant('a\u00a0\u200bb'),
      )
      forAll(
        fc.array(fc.record({ name, color: fc.constant('#FF6900') }), { minLength: 1 }),
        (colors) => {
          const file = formatPalette(colors, format)
          expect(formatPalette(parsePalette(file).colors, format)).toBe(file)
        },
        200,
      )
    },
  )

  test('tokens never have hue 360', () => {
    const colors = ['oklch(0.5 0.1 360)', 'lch(50 30 359.9999999)'].map((color) => ({ color }))
    const tokens = Object.values(JSON.parse(formatPalette(colors, 'tokens')))
    expect(tokens.map(({ $value }) => $value.components[2])).toEqual([0, 0])
  })

  test('GPL holds opaque sRGB, with each name on one line', () => {
    expect(formatPalette(colors.slice(2, 4), 'gpl', 'My\nset')).toBe(
      'GIMP Palette\nName: My set\n#\n  0 194  72\tUntitled\n255 105   0\ta;}</style> /*"\\\n',
    )
  })

  test('Tailwind builds utilities from the theme, and names cannot end a style element', async () => {
    const theme = formatPalette(colors, 'tailwind')
    expect(theme).not.toContain('</')
    expect((await compile(`${theme}@tailwind utilities;`)).build(['bg-brand-500-2'])).toContain(
      '--color-brand-500-2: #FF690080',
    )
  })

  test('Tailwind finds and builds a class for every name', async () => {
    const require = createRequire(import.meta.url)
    const { Scanner } = createRequire(require.resolve('@tailwindcss/vite'))('@tailwindcss/oxide')
    const given = ['Blue/500', 'Café – crème', 'Gray 0.5', 'Red (50%)', 'on_dark', ...NAMES]
    const theme = formatPalette(
      given.map((name) => ({ name, color: 'red' })),
      'tailwind',
    )
    const names = [...theme.matchAll(/--color-(.*):/g)].map(([, name]) => name)
    expect(names.slice(0, 5)).toEqual(['blue-500', 'cafe-creme', 'gray-0-5', 'red-50', 'on_dark'])

    const content = `<p class="${names.map((name) => `bg-${name}`).join(' ')}">`
    const classes = new Scanner({}).scanFiles([{ content, extension: 'html' }])
    const css = (await compile(`${theme}@tailwind utilities;`)).build(classes)
    expect(css.match(/background-color: var/g)).toHaveLength(given.length)
  })

  test('names an unknown format', () => {
    expect(() => formatPalette([], 'aco')).toThrow(/Unknown palette format "aco"/)
  })
})
