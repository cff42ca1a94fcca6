// @vitest-environment happy-dom
import { mount } from '@vue/test-utils'
import { ColorPickerField } from 'tintkit'
import { expect, test, vi } from 'vitest'

const props = { modelValue: '#3380CC', format: 'hex', styling: 'unstyled' }

test('typing sets the color', async () => {
  const wrapper = mount(ColorPickerField, { props })
  await wrapper.get('input').setValue('tomato')
  expect(wrapper.emitted('update:modelValue')).toEqual([['#FF6347']])
})

test('a preset sets the color', async () => {
  const wrapper = mount(ColorPickerField, { props: { ...props, presets: ['teal'] } })
  await wrapper.get('[data-part=trigger]').trigger('click')
  // The picker's code loads on demand.
  const swatch = await vi.waitFor(() => wrapper.get('[data-part=swatch]'), 10_000)
  await swatch.trigger('click')
  expect(wrapper.emitted('update:modelValue')).toEqual([['#008080']])
})
