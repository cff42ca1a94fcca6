import { describe } from 'vitest'
import { explains, reads } from './support.js'

const color = ($value) => ({ $type: 'color', $value })
const studio = (value, modify) => ({
  type: 'color',
  value,
  ...(modify && { $extensions: { 'studio.tokens': { modify } } }),
})

describe('design tokens', () => {
  const srgb = (...components) => color({ colorSpace: 'srgb', components })
  reads([
    [{ ease: { $type: 'cubicBezier', $value: [0.25, 0.1, 0.25, 1] } }, ''],
    [{ s: { type: 'boxShadow', value: { x: 0, y: 2, color: '#0006' } } }, ''],
    [{ g: { $type: 'string', a: { $value: '#f00' } }, b: { $value: '{g.a}' } }, ''],
    [{ a: { $value: [0.25, 0.1, 0.25, 1] }, b: { $value: '4px' }, c: { $value: '700' } }, ''],
    [
      { brand: { $type: 'color', $root: { $value: '#f00' }, light: { $value: '#f88' } } },
      'brand=#FF0000 brand-light=#FF8888',
    ],
    [{ a: { $root: color('#f00') }, b: { $value: '{a.$root}' } }, 'a=#FF0000 b=#FF0000'],
    [{ a: color('#f00'), b: color({ $ref: '#/a/$value' }) }, 'a=#FF0000 b=#FF0000'],
    [{ 'a/~ b': color('#f00'), b: { $ref: '#/a~1~0%20b' } }, 'a/~ b=#FF0000 b=#FF0000'],
    [
      { a: srgb(0.2, 0, 0), b: srgb(0, 'none', { $ref: '#/a/$value/components/0' }) },
      'a=#330000 b=#000033',
    ],
    [{ a: srgb(1, 0, 0), b: { $ref: '#/a/$value' } }, 'a=#FF0000 b=#FF0000'],
    [
      { a: { $type: 'color', x: { $value: '#f00' } }, b: { $extends: '{a}' } },
      'a-x=#FF0000 b-x=#FF0000',
    ],
    [
      {
        b: { $extends: '{a}', g: { y: color('#00f') } },
        a: { g: { x: color('#f00'), y: color('#f00') } },
        c: color('{b.g.x}'),
      },
      'b-g-x=#FF0000 b-g-y=#0000FF a-g-x=#FF0000 a-g-y=#FF0000 c=#FF0000',
    ],
    [
      {
        n: { $type: 'fontFamily', a: { x: { $value: 'Tan' } } },
        b: { $extends: '{n.a}', y: { $value: 'Navy' } },
      },
      '',
    ],
    [{ a: { x: color('#f00') }, b: { $ref: '#/a' } }, 'a-x=#FF0000 b-x=#FF0000'],
    [{ a: color({ colorSpace: 'hsl', components: [120, 100, 50], alpha: 0.5 }) }, 'a=#00FF0080'],
    [{ a: color({ colorSpace: 'future', components: [1], hex: '#ff0000' }) }, 'a=#FF0000'],
    [
      { color: { red: { value: '#f00' }, warn: { value: '{color.red.value}' } } },
      'red=#FF0000 warn=#FF0000',
    ],
    [{ red: '#f00', warn: '{red}' }, 'red=#FF0000 warn=#FF0000'],
  ])
  explains([
    [{ a: { $extends: '{b}' }, b: { $extends: '{a}' } }, /circle/],
    [{ a: { x: color('#f00'), b: { $extends: '{a}' } } }, /circle/],
    [{ a: color('{b}'), b: color('{a}') }, /circle/],
    [{ a: color('#f00'), b: { $extends: '{a}' } }, /must name a group/],
    [{ a: { x: color('#f00') }, b: color('{a}') }, /refers to a group/],
    [{ a: { $type: 'number', $value: 100 }, b: color('{a}') }, /refers to a number token/],
    [{ a: color({ $ref: 'other.json#/a' }) }, /not in the file/],
    [{ a: { ...color('#f00'), b: color('#00f') } }, /cannot also be a group/],
    [{ a: srgb(255, 0, 0) }, /go from 0 to 1/],
    [{ a: color({ colorSpace: 'oklch', components: [70, 0.1, 20] }) }, /L is outside/],
  ])
})

describe('Tokens Studio', () => {
  const sets = {
    light: { bg: studio('#fff') },
    dark: { bg: studio('#000') },
    ui: { card: studio('{bg}') },
  }
  const theme = (name) => ({
    name,
    selectedTokenSets: { [name.toLowerCase()]: 'enabled', ui: 'enabled' },
  })
  const modified = (type, space) => ({
    a: studio('#c14242', { type, space, value: '0.3', color: '#20c060' }),
  })
  reads([
    [{ a: studio('#ffffff', { type: 'alpha', value: '0.5', space: 'srgb' }) }, 'a=#FFFFFF80'],
    // The values of Tokens Studio's own transforms.
    [modified('lighten', 'srgb'), 'a=#D47B7B'],
    [modified('darken', 'hsl'), 'a=#892D2D'],
    [modified('mix', 'srgb'), 'a=#91684B'],
    [{ ...modified('darken', 'srgb'), b: studio('{a}') }, 'a=#872E2E b=#872E2E'],
    [modified('glow', 'srgb'), '!1'],
    [
      { a: studio('#f00'), o: { type: 'opacity', value: '50%' }, b: studio('rgba({a}, {o})') },
      'a=#FF0000 b=#FF000080',
    ],
    [
      {
        core: { red: studio('#f00') },
        light: { bg: studio('{red}') },
        $metadata: { tokenSetOrder: ['core', 'light'] },
      },
      'core-red=#FF0000[core] light-bg=#FF0000[light]',
    ],
    [
      { ...sets, $themes: [theme('Light'), theme('Dark')] },
      'light-bg=#FFFFFF[light] dark-bg=#000000[dark] ui-card=#FFFFFF[Light] ui-card=#000000[Dark]',
    ],
  ])
  explains([[{ ...sets, $themes: [] }, /in the sets light, dark, and no theme says/]])
})

describe('JSON', () => {
  reads([
    [
      { white: { r: 1, g: 1, b: 1, a: 1 }, gray: { r: 0.5, g: 0.5, b: 0.5, a: 1 } },
      'white=#FFFFFF gray=#808080',
    ],
    [{ white: { r: 1, g: 1, b: 1 } }, 'white=#FFFFFF'],
    [{ ink: [1, 1, 1], red: [255, 0, 0] }, 'ink=#010101 red=#FF0000'],
    [{ a: [0.5, 0.5, 0.5], b: [1, 1, 1], red: [255, 0, 0] }, 'red=#FF0000 !1 !1'],
    [
      [
        [255, 0, 0, 255],
        [0, 0, 255, 128],
      ],
      '=#FF0000 =#0000FF80',
    ],
    [{ a: [300, 0, 0] }, '!1'],
    [{ name: 'Brand', color: '#f00', accent: '#0f0' }, 'Brand=#FF0000 Brand-accent=#00FF00'],
    [[{ name: 'Red', rgb: [255, 0, 0] }], 'Red=#FF0000'],
    [
      [
        {
          name: 'Red',
          hex: '#f00',
          rgb: [255, 0, 0],
          cmyk: [0, 99, 99, 0],
          rank: 1,
          use: 'facade',
        },
      ],
      'Red=#FF0000',
    ],
    [[{ name: 'Text', light: '#000', dark: 'white' }], 'Text-light=#000000 Text-dark=#FFFFFF'],
    [[{ name: 'A', value: '#f00', shades: ['#800'] }], 'A=#FF0000 A-shades-0=#880000'],
    [[{ name: 'A', r: 255, g: 0, b: 0, hover: '#800' }], 'A=#FF0000 A-hover=#880000'],
    [[{ color: 'tomato', hex: '#f00' }], 'tomato=#FF0000'],
    [[{ name: 'Warm', colors: ['#f00', '#f80'] }], 'Warm-0=#FF0000 Warm-1=#FF8800'],
    [{ gray: ['#eee', '#888'] }, 'gray-0=#EEEEEE gray-1=#888888'],
    [{ red: { hsl: [0, 100, 50] } }, 'red=#FF0000'],
    [{ hsl: { lime: [120, 100, 50] } }, 'hsl-lime=#00FF00'],
    [{ a: { hue: 120, saturation: 100, value: 100 } }, 'a=#00FF00'],
    [{ a: { l: 50, a: 20, b: -30 } }, 'a=lab(50 20 -30)'],
    [{ a: { mode: 'oklch', l: 0.5, c: 0.1, h: 20 } }, 'a=oklch(0.5 0.1 20)'],
    [{ a: { l: 0.5, c: 0.1, h: 20 } }, '!1'],
    [{ a: { mode: 'p3', r: 1, g: 0, b: 0 } }, '!1'],
    [{ a: { space: 'oklch', coords: [0.5, 0.1, 20], alpha: 1 } }, 'a=oklch(0.5 0.1 20)'],
    [{ easing: { out: [0.25, 0.1, 0.25, 1] }, a: '0x80FF0000' }, 'a=#FF000080'],
    [
      {
        colors: [{ name: 'Sky', red: 0.2, green: 0.4, blue: 0.8, alpha: 1 }],
        compatibleVersion: '2.0',
      },
      'Sky=#3366CC',
    ],
  ])
})

describe('Figma variables', () => {
  const blue = { r: 0.2, g: 0.4, b: 0.8, a: 1 }
  const alias = (id) => ({ type: 'VARIABLE_ALIAS', id })
  reads([
    [
      {
        modes: { '1:0': 'Light' },
        variables: [{ name: 'brand/500', type: 'COLOR', valuesByMode: { '1:0': blue } }],
      },
      'brand/500=#3366CC[Light]',
    ],
    [
      {
        meta: {
          variableCollections: {
            c1: { modes: [{ modeId: '1:0', name: 'Value' }], defaultModeId: '1:0' },
            c2: {
              modes: [
                { modeId: '2:0', name: 'Day' },
                { modeId: '2:1', name: 'Night' },
              ],
            },
          },
          variables: {
            v1: { id: 'v1', name: 'blue', resolvedType: 'COLOR', valuesByMode: { '1:0': blue } },
            v2: { id: 'v2', name: 'gap', resolvedType: 'FLOAT', valuesByMode: { '1:0': 4 } },
            v3: {
              id: 'v3',
              name: 'bg',
              resolvedType: 'COLOR',
              valuesByMode: { '2:0': { r: 1, g: 1, b: 1, a: 1 }, '2:1': alias('v1') },
            },
            v4: {
              id: 'v4',
              name: 'far',
              resolvedType: 'COLOR',
              valuesByMode: { '1:0': alias('v9') },
            },
          },
        },
      },
      'blue=#3366CC[Value] bg=#FFFFFF[Day] bg=#3366CC[Night] !1',
    ],
  ])
})

describe('words that only look like colors', () => {
  reads([
    [{ palette: [{ slug: 'red', name: 'Red', color: '#d33' }] }, 'Red=#DD3333'],
    [[{ slug: 'red', color: '#d33' }], 'red=#DD3333'],
    [[{ name: 'A', hex: '#d33', closestName: 'tomato', aliases: ['red'] }], 'A=#DD3333'],
    [{ brand: '#38c', animation: 'fade' }, 'brand=#3388CC !1'],
    [{ brand: 'red', action: 'add' }, 'brand=#FF0000 !1'],
    [{ brand: '#38c', built: '20240131', gray: '333333' }, 'brand=#3388CC gray=#333333 !1'],
    [{ brand: '#38c', padding: '10 20 30' }, 'brand=#3388CC'],
    [{ a: 'ff6900', b: 'facade' }, 'a=#FF6900 b=#FACADE'],
    [[{ name: 'A', hex: 'facade' }], 'A=#FACADE'],
    [{ a: { value: '#f00' }, b: { value: 'fade' } }, 'a=#FF0000 !1'],
  ])
})

describe('no color goes without a problem', () => {
  reads([
    [{ $schema: 'x', $primary: '#f00' }, '$primary=#FF0000'],
    [[{ name: 'A', color: 16711680 }], '!1'],
    [[{ name: 'Text', light: '#000', dark: 'whte' }], 'Text-light=#000000 !1'],
  ])
})

describe('Xcode colorsets', () => {
  const variant = (space, red, green, blue, more) => ({
    color: { 'color-space': space, components: { alpha: '1.000', blue, green, red } },
    idiom: 'universal',
    ...more,
  })
  const set = (...colors) => ({ colors, info: { author: 'xcode', version: 1 } })
  const dark = { appearance: 'luminosity', value: 'dark' }
  const contrast = { appearance: 'contrast', value: 'high' }
  const gray = { 'color-space': 'gray-gamma-22', components: { white: '0.200', alpha: '0.500' } }
  reads([
    [
      set(
        variant('srgb', '0x33', '0x80', '0xCC'),
        variant('display-p3', '1.000', '0.500', '0.000', { appearances: [dark] }),
        variant('srgb', '1', '0', '255', { appearances: [dark, contrast] }),
        { idiom: 'ipad', color: gray },
        { idiom: 'watch' },
      ),
      '=#3380CC =color(display-p3 1 0.5 0)[dark] =#0100FF[dark high-contrast] =#33333380[ipad]',
    ],
  ])
  explains([
    [set({ idiom: 'universal', color: { reference: 'labelColor' } }), /system's labelColor/],
    [set(variant('srgb', '300', '0', '0')), /R is outside/],
    [set(variant('srgb', 'x', '0', '0')), /not numbers/],
  ])
})
