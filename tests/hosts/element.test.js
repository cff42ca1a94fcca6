import { mount } from '@vue/test-utils'
import ElementPlus from 'element-plus'
import 'element-plus/dist/index.css'
import 'element-plus/theme-chalk/dark/css-vars.css'
import { expect, test } from 'vitest'
import { click, enter, keys } from '../browser/support/input.js'
import ElementForm from './recipes/ElementForm.vue'
import { find, mountIn, openPopover, part, textField } from './support/host.js'
import { testOwnInput } from './support/own-input.js'
import { testInHost } from './support/shared.js'

const element = {
  plugins: [ElementPlus],
  setScheme: (scheme) => document.documentElement.classList.toggle('dark', scheme === 'dark'),
  dialog: (content) => `<el-dialog v-model="state.dialog" title="Label">${content}</el-dialog>`,
  select: `<el-select v-model="state.choice">
    <el-option v-for="name in ['One', 'Two']" :key="name" :value="name" />
  </el-select>`,
  option: '[role=option]',
  table: (
    cell,
  ) => `<el-table :data="state.rows" row-key="id" :default-sort="{ prop: 'color' }" @row-click="state.rowClicks++">
    <el-table-column prop="color" label="Color" sortable><template #default="{ row }">${cell}</template></el-table-column>
  </el-table>`,
}

testInHost(element)
// It takes a role only by this prop.
testOwnInput(element, '<el-input />', '<el-input container-role="spinbutton" />')

test('el-form labels the field, validates it when it is left, and resets it', async () => {
  const form = mount(ElementForm, { attachTo: document.body })
  const input = find('#accent')
  const problem = () => find('.el-form-item__error')?.textContent
  await click(find('label'))
  expect(document.activeElement).toBe(input)
  await openPopover()
  await keys('Escape')
  expect(input.ariaInvalid).toBe('false')
  await keys('Tab')
  await expect.poll(() => [problem(), input.ariaInvalid]).toEqual(['Choose a color', 'true'])
  await enter(input, 'teal')
  await expect.poll(() => [problem(), input.ariaInvalid]).toEqual([undefined, 'false'])
  await keys('Enter')
  await expect.poll(() => form.emitted('save')).toEqual([[{ accent: '#008080' }]])
  await click(find('.el-button[type=button]'))
  await expect.poll(() => input.value).toBe('')
})

test('the field takes the values of el-color-picker, and gives it values that it reads', async () => {
  const { state } = await mountIn(
    element,
    `<el-color-picker v-model="state.value" show-alpha />
    <P-Field v-model="state.value" styling="vanillacss" :presets="['#ff450080']" confirm clearable />`,
    { value: 'rgba(19, 206, 102, 0.8)' },
  )
  await openPopover()
  await click(part('swatch'))
  await click(part('confirm'))
  expect([state.value, textField()]).toEqual(['rgba(255, 69, 0, 0.5)', null])
  expect(find('.el-color-picker__color-inner').style.backgroundColor).toBe('rgba(255, 69, 0, 0.5)')
  await click(part('clear'))
  expect(state.value).toBeNull()
})
