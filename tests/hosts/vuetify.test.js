import { expect, test } from 'vitest'
import { createVuetify } from 'vuetify'
import * as components from 'vuetify/components'
import 'vuetify/styles'
import { at, click, drag, enter, keys } from '../browser/support/input.js'
import VuetifyField from './recipes/VuetifyField.vue'
import { find, mountIn, openPopover, part, registering, textField } from './support/host.js'
import { testOwnInput } from './support/own-input.js'
import { testInHost } from './support/shared.js'

const vuetify = {
  plugins: [(app) => app.use(createVuetify({ components })), registering({ VuetifyField })],
  app: (content) =>
    `<v-app :theme="state.dark ? 'dark' : 'light'"><v-main>${content}</v-main></v-app>`,
  dialog: (content) => `<v-dialog v-model="state.dialog" width="480">
    <v-card title="Label"><v-card-text>${content}</v-card-text></v-card>
  </v-dialog>`,
  select: `<v-select v-model="state.choice" :items="['One', 'Two']" density="compact" hide-details />`,
  option: '.v-list-item',
  table: (
    cell,
  ) => `<v-data-table :items="state.rows" :sort-by="[{ key: 'color' }]" @click:row="state.rowClicks++">
    <template #item.color="{ item: row }">${cell}</template>
  </v-data-table>`,
}

testInHost(vuetify)
testOwnInput(vuetify, '<v-text-field hide-details />')

test('in #append-inner, the popover takes presses and text, and the rules see its color', async () => {
  const { state } = await mountIn(vuetify, '<VuetifyField v-model="state.value" />')
  const message = () => expect.poll(() => find('.v-messages').textContent)
  await click(find('.v-field__input'))
  await keys('x')
  await message().toBe('Enter a color')
  await openPopover()
  await click(textField())
  expect(document.activeElement).toBe(textField())
  await keys('ControlOrMeta+a', ...'teal', 'Enter')
  expect(find('.v-field__input').value).toBe('#008080')
  await message().toBe('')
  await drag(at(part('canvas')), { x: 2, y: 2 })
  expect([state.value, !!part('popover')]).toEqual(['#FFFFFF', true])
})

test.each([
  ['#13CE66', '#008080'],
  [
    { r: 19, g: 206, b: 102, a: 0.5 },
    { r: 0, g: 128, b: 128, a: 1 },
  ],
  [
    { h: 147, s: 0.91, v: 0.81, a: 1 },
    { h: 180, s: 1, v: expect.closeTo(0.502), a: 1 },
  ],
  [
    { h: 147, s: 0.83, l: 0.44, a: 1 },
    { h: 180, s: 1, l: expect.closeTo(0.251), a: 1 },
  ],
])('the field and v-color-picker share the model %j', async (value, teal) => {
  const { state } = await mountIn(
    vuetify,
    `<P-Field v-model="state.value" styling="vanillacss" />
    <v-color-picker v-model="state.value" mode="hex" />`,
    { value },
  )
  await enter(find('[data-part=box] input'), 'rgb(0 128 128 / 1)')
  expect(state.value).toEqual(teal)
  expect(find('.v-color-picker-edit input').value).toBe('#008080')
})

test('in a v-menu, a press in the popover closes neither', async () => {
  const { state } = await mountIn(
    vuetify,
    `<v-menu v-model="state.menu" :close-on-content-click="false" :target="[100, 100]">
      <v-card><P-Field v-bind="root" /></v-card>
    </v-menu>`,
    { data: { menu: true } },
  )
  await openPopover()
  await drag(at(part('canvas')), { x: 2, y: 2 })
  await click(textField(part('popover')))
  await keys('Escape')
  expect([state.value, state.menu, !!part('popover')]).toEqual(['#FFFFFF', true, false])
})
