import { colorSchema } from 'tintkit/color'
import * as veeValidate4 from 'vee-validate'
import * as veeValidate5 from 'vee-validate-5'
import { expect, test } from 'vitest'

const validate = (schema, value) => schema['~standard'].validate(value)

test.each([colorSchema, colorSchema()])('is a Standard Schema for any color', (schema) => {
  expect(schema['~standard']).toMatchObject({ version: 1, vendor: 'tintkit' })
  expect(validate(schema, 'Teal')).toEqual({ value: 'Teal' })
  expect(validate(schema, 'bluish')).toEqual({
    issues: [{ message: 'Not a color: unknown color name "bluish"' }],
  })
  expect(validate(schema, null).issues).toHaveLength(1)
})

test.each([
  ['hex', ['#f00', '#FF6900'], ['red', '#FF690080', 'rgb(1 2 3)']],
  ['hexa', ['#f00', '#FF690080'], ['transparent']],
  ['rgb', ['rgb(1, 2, 3)'], ['rgb(1 2 3 / 0.5)', 'color(srgb 1 0 0)']],
  ['oklch', ['oklch(0.7 0.1 30 / 0.5)'], ['oklab(0.7 0 0)']],
  ['display-p3', ['color(display-p3 1 0 0)'], ['#f00']],
])('for %s, takes that format alone', (format, good, bad) => {
  for (const value of good) expect(validate(colorSchema(format), value)).toEqual({ value })
  for (const value of bad)
    expect(validate(colorSchema(format), value).issues[0].message).toMatch(/^Expected a color like/)
})

test('refuses an unknown format at once', () => {
  expect(() => colorSchema('cmyk')).toThrow(/Unknown color format/)
})

test.each([
  ['4', 'colorSchema', veeValidate4, colorSchema],
  ['5', 'colorSchema', veeValidate5, colorSchema],
  ['5', 'colorSchema()', veeValidate5, colorSchema()],
  ['5', "colorSchema('hex')", veeValidate5, colorSchema('hex')],
])('vee-validate %s takes %s as a rule', async (_, __, library, rule) => {
  const errorsOf = async (value) => (await library.validate(value, rule)).errors
  expect(await errorsOf('#008080')).toEqual([])
  for (const value of ['bluish', 'hex', '', null, undefined])
    expect(await errorsOf(value)).toEqual([expect.stringMatching(/^Not a color/)])
})

test('makes schemas when it is passed to `map`', () => {
  const [hex] = ['hex'].map(colorSchema)
  expect(validate(hex, '#f00')).toEqual({ value: '#f00' })
})

test.each([null, undefined, ''])('a cleared field (%s) is told of in plain words', (value) => {
  expect(colorSchema['~standard'].validate(value).issues).toEqual([
    { message: 'Not a color: the text is empty' },
  ])
})
