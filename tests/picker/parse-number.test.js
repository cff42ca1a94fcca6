import { expect, test } from 'vitest'
import { parseNumber } from '../../packages/primitives/field/parse-number'

test.each([
  ['٢٥٪', '%', 25],
  ['120。5', '°', 120.5],
  ['１２０、５', '', 120.5],
  ['ー５', '', -5],
  ['%25', '%', 25],
  ['90º', '°', 90],
  ['٢٥٪', '°', NaN],
  ['1。2。3', '', NaN],
  ['%25%', '%', NaN],
])('reads %s in a field of "%s" as %d', (text, unit, number) => {
  expect(parseNumber(text, unit)).toBe(number)
})

test.each(['ar-EG', 'fa', 'he', 'tr', 'fr', 'bn', 'mr', 'th-u-nu-thai'])(
  'reads the numbers that Intl writes for %s',
  (locale) => {
    const percent = new Intl.NumberFormat(locale, { style: 'percent', maximumFractionDigits: 1 })
    expect(parseNumber(percent.format(0.905), '%')).toBe(90.5)
    expect(parseNumber((-123.67).toLocaleString(locale))).toBe(-123.67)
  },
)
