import fc from 'fast-check'
import { parsePalette } from 'tintkit/color'
import { describe, expect, test } from 'vitest'
import { forAll } from '../../support/oracle.js'
import { explains, reads, summary } from './support.js'

const CONFIG = `const colors = require('tailwindcss/colors')
/** @type {import('tailwindcss').Config} */
module.exports = {
  content: ['./src/**/*.{html,js}'], // it's "all"
  darkMode: 'class',
  safelist: ['red', { pattern: /bg-['(]/ }],
  theme: {
    fontFamily: { sans: ['Tan', 'serif'] },
    extend: {
      colors: {
        brand: { DEFAULT: '#38c', 500: '#3b82f6' },
        gray: colors.slate,
        'off-white': \`rgb(250 250 250 / <alpha-value>)\`,
        inherit: 'inherit',
      },
      zIndex: { top: '100000', low: -1 },
      animation: { in: 'fade' },
      boxShadow: { card: '0 0 0 #000' },
    },
  },
  plugins: [require('forms'), function () { return 1 }],
}`

describe('scripts', () => {
  test('a Tailwind config gives its colors, and a problem for the one that is code', () => {
    expect(summary(CONFIG)).toBe('brand=#3388CC brand-500=#3B82F6 off-white=#FAFAFA !12')
  })

  reads([
    ["brand: { 500: '#3b82f6' }", 'brand-500=#3B82F6'],
    ["{ brand: { 500: '#3b82f6' } }", 'brand-500=#3B82F6'],
    ["ink: '#000',\nbrand: {\n500: '#3b82f6',\n},", 'ink=#000000 brand-500=#3B82F6'],
    ["Our colors\n{ a: '#f00' }", 'a=#FF0000'],
    ["{\n a: '#f00'\n b: '#00f'\n}", 'a=#FF0000 b=#0000FF'],
    ["['#f00', 'blue']", '=#FF0000 =#0000FF'],
    ["[{ name: 'Red', hex: '#f00', rank: 1 }]", 'Red=#FF0000'],
    ["export default { colors: { a: 'red' } } satisfies Config", 'a=#FF0000'],
    ["export default defineConfig({ theme: { colors: { a: 'red' } } })", 'a=#FF0000'],
    [
      "const config: Config = { theme: { colors: { a: 'red' } } }\nexport default config",
      'a=#FF0000',
    ],
    [
      "export const brand = { 500: '#00f' } as const\nexport const ink = 'black'\nconst colors = { brand }",
      'brand-500=#0000FF ink=#000000',
    ],
    [
      "type C = { a: 'red' }\nconst colors = { b: 0xff6900, c: [0, 0, 255] }",
      'b=#FF6900 c=#0000FF',
    ],
    ["const colors = { a: '#f00',\nb: 'tomatoe',\nc: '#f00' + x,\n...rest }", 'a=#FF0000 !2 !3 !4'],
    ["module.exports = { a: { value: '#f00' }, b: { value: '{a}' } }", 'a=#FF0000 b=#FF0000'],
    ['const colors = { a: red, b: `#${x}` }', '!1 !1'],
  ])
  explains([
    ["export default { a: darken('#f00') }", /code, which is not run/],
    ["export default { gap: '4px' }", /script without colors/],
  ])

  test('survives any damage, and refuses deep nesting', () => {
    const damage = fc.tuple(fc.nat(CONFIG.length), fc.nat(40), fc.string({ maxLength: 4 }))
    forAll(
      damage,
      ([at, cut, junk]) => {
        const { colors, problems } = parsePalette(
          CONFIG.slice(0, at) + junk + CONFIG.slice(at + cut),
        )
        expect(colors.length + problems.length).toBeGreaterThan(0)
      },
      300,
    )
    expect(() => parsePalette(`export default ${'['.repeat(100_000)}`)).toThrow(/over 32 levels/)
  })
})
