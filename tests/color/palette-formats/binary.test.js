import fc from 'fast-check'
import { formatPalette, parseColor, parsePalette } from 'tintkit/color'
import { describe, expect, test } from 'vitest'
import { anyOklch, deltaE, forAll } from '../../support/oracle.js'
import { summary } from './support.js'

const hex = (text) => Buffer.from(text.replace(/\s/g, ''), 'hex')

// A group "G" with an RGB color "R", and then Lab, CMYK and gray.
const ASE = hex(`41534546 00010000 00000006
  c001 00000006 0002 0047 0000
  0001 00000018 0002 0052 0000 52474220 3f800000 3f000000 00000000 0002
  c002 00000000
  0001 00000018 0002 004c 0000 4c414220 3f000000 41a00000 c1f00000 0001
  0001 0000001c 0002 0043 0000 434d594b 3f800000 00000000 00000000 00000000 0000
  0001 00000010 0002 004b 0000 47726179 3e800000 0002`)

// RGB, HSB, CMYK, Lab, gray and a Pantone ink.
const ACO_COLORS = [
  '0000 ffff 8080 0000 0000',
  '0001 5555 ffff ffff 0000',
  '0002 0000 ffff ffff ffff',
  '0007 1388 07d0 f448 0000',
  '0008 1d4c 0000 0000 0000',
  '0003 3138 3520 4320 0000',
]
const ACO_1 = hex(`0001 0006 ${ACO_COLORS.join('')}`)
const ACO_2 = hex(
  `0002 0006 ${ACO_COLORS.map((color, i) => `${color} 00000002 006${i + 1} 0000`).join('')}`,
)
const ACO = Buffer.concat([ACO_1, ACO_2])

describe('.ase', () => {
  test('reads each color model, and groups', () => {
    expect(parsePalette(ASE)).toEqual({
      colors: [
        { name: 'R', color: '#FF8000', group: 'G' },
        { name: 'L', color: 'lab(50 20 -30)' },
        { name: 'C', color: '#00FFFF', approximate: true },
        { name: 'K', color: '#404040' },
      ],
      problems: [],
    })
  })

  test('a group start of length 0 is a group without a name', () => {
    const file = [hex('41534546 00010000 00000003 c001 00000000'), ASE.subarray(24, 60)]
    expect(parsePalette(Buffer.concat(file))).toEqual({
      colors: [{ name: 'R', color: '#FF8000' }],
      problems: [],
    })
  })

  test('is written byte for byte as the format has it', () => {
    const written = formatPalette([{ name: 'R', color: 'rgb(100% 50% 0%)', group: 'G' }], 'ase')
    expect(Buffer.from(written)).toEqual(
      Buffer.concat([hex('41534546 00010000 00000003'), ASE.subarray(12, 60)]),
    )
  })

  test('reads back with its names, groups and colors, also wide ones', () => {
    const entry = fc.record({
      name: fc.string({ unit: 'grapheme' }),
      color: anyOklch.filter(({ coords: [l, c] }) => l > 0.3 && l < 0.9 && c < 0.3),
      group: fc.constantFrom(undefined, 'A', '色'),
    })
    forAll(
      fc.array(entry),
      (colors) => {
        const read = parsePalette(formatPalette(colors, 'ase'))
        const labels = (list) => list.map(({ name, group }) => [name, group])
        expect([labels(read.colors), read.problems]).toEqual([labels(colors), []])
        read.colors.forEach(({ color }, i) =>
          expect(deltaE(color, colors[i].color)).toBeLessThan(0.004),
        )
      },
      100,
    )
  })

  test('a bad block does not spoil the next, and a false count is named', () => {
    const damaged = Buffer.from(ASE)
    damaged.writeUInt16BE(0xffff, 30)
    damaged.writeUInt32BE(0xffffffff, 8)
    const { colors, problems } = parsePalette(damaged)
    expect(colors.map(({ name }) => name)).toEqual(['L', 'C', 'K'])
    expect(problems.map(({ reason }) => reason)).toEqual([
      'the entry is shorter than it says',
      'the file ends after 6 of its 4294967295 blocks',
    ])
  })
})

describe('.aco', () => {
  const named = 'a=#FF8000 b=#00FF00 c=#00FFFF d=lab(50 20 -30) e=#404040 !6'
  test('reads either version, or both', () => {
    expect([ACO, ACO_2, ACO_1].map(summary)).toEqual([named, named, named.replace(/[a-e]=/g, '=')])
    expect(parsePalette(ACO).problems[0].reason).toMatch(/Pantone/)
  })

  test('keeps the colors when their names are cut off', () => {
    expect(summary(ACO.subarray(0, ACO_1.length + 30))).toBe(
      `${named.replace(/[b-e]=/g, '=').slice(0, -2)}!2 !6`,
    )
  })
})

describe.each([
  ['.ase', ASE, 5],
  ['.aco', ACO_2, 4],
])('a damaged %s', (_, bytes, signature) => {
  const whole = parsePalette(bytes).colors

  test('that is cut anywhere says so, and gives only right colors', () => {
    for (let length = signature; length < bytes.length; length++) {
      const { colors, problems } = parsePalette(bytes.subarray(0, length))
      expect(colors).toEqual(whole.slice(0, colors.length))
      expect(problems.at(-1).reason).toMatch(/ends/)
    }
  })

  test('gives valid colors or problems after flipped bytes and huge counts', () => {
    const patch = fc.tuple(
      fc.integer({ min: signature, max: bytes.length - 1 }),
      fc.oneof(
        fc.uint8Array({ maxLength: 2 }),
        fc.constant([255, 255, 255, 255]),
        fc.constant([127, 255, 255, 255]),
      ),
    )
    forAll(
      fc.array(patch, { minLength: 1, maxLength: 4 }),
      (patches) => {
        const damaged = Buffer.from(bytes)
        for (const [at, values] of patches) Buffer.from(values).copy(damaged, at)
        const { colors, problems } = parsePalette(damaged)
        expect(colors.length + problems.length).toBeGreaterThan(0)
        expect(colors.filter(({ color }) => !parseColor(color))).toEqual([])
      },
      1000,
    )
  })
})

test.each([
  ['\x89PNG\r\n\x1a\n\0\0', /a PNG image\.$/],
  ['\xff\xd8\xff\xe0\0\x10JFIF', /a JPEG image\.$/],
  ['%PDF-1.7\n', /a PDF/],
  ['8BPS\0\x01', /Photoshop document/],
  ['\x10\x01\0\0\xe0\xa5\x01\0', /Aseprite sprite/],
  ['RIFF\x10\x04\0\0PAL data', /RIFF palette/],
  ['PK\x03\x04\x14\0\0\0xl/workbook.xml', /a spreadsheet\. Save it as CSV/],
  ['PK\x03\x04\x14\0\0\0Swatches.json', /Procreate/],
  ['PK\x03\x04\x14\0\0\0', /a ZIP archive\.$/],
  ['\xff\0\0'.repeat(256), /color table \(\.act\)/],
  ['\0\x01\0\0\0\x0e\0\x80\0\x03\0\x60', /binary file of an unknown kind/],
])('refuses %j as what it is', (bytes, message) => {
  expect(() => parsePalette(Buffer.from(bytes, 'latin1'))).toThrow(message)
})

test('asks for the bytes of an Adobe file that was read as text', () => {
  for (const bytes of [ASE, ACO])
    expect(() => parsePalette(bytes.toString())).toThrow(/Pass its bytes/)
})
