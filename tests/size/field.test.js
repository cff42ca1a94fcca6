import { expect, test } from 'vitest'
import { bundle, importing } from './bundle.js'

const field = await bundle(importing('ColorPickerField'))

test('ColorPickerField is within its budget up front', () => {
  expect(field.size).toBeLessThanOrEqual(20_718)
})

test.each([/floating-ui/, /panel\/ColorPickerPanel/, /parts\/canvas\//, /popover\/dismiss/])(
  'it loads %s on demand',
  (module) => {
    expect(field.modules.filter((id) => module.test(id))).toEqual([])
    expect(field.lazy.modules.some((id) => module.test(id))).toBe(true)
  },
)
