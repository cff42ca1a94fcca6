import Aura from '@primeuix/themes/aura'
import Column from 'primevue/column'
import PrimeVue from 'primevue/config'
import DataTable from 'primevue/datatable'
import Dialog from 'primevue/dialog'
import InputText from 'primevue/inputtext'
import Select from 'primevue/select'
import { expect, test } from 'vitest'
import { click, enter } from '../browser/support/input.js'
import PrimeVueForm from './recipes/PrimeVueForm.vue'
import PrimeVueTable from './recipes/PrimeVueTable.vue'
import { testForm } from './support/form.js'
import { testCellEditor } from './support/grid.js'
import { find, mountIn, registering } from './support/host.js'
import { testOwnInput } from './support/own-input.js'
import { testInHost } from './support/shared.js'

const primevue = {
  plugins: [
    [PrimeVue, { theme: { preset: Aura, options: { darkModeSelector: '.night' } } }],
    registering({ Column, DataTable, InputText, PrimeVueForm, PrimeVueTable }),
    registering({ PrimeDialog: Dialog, PrimeSelect: Select }),
  ],
  setScheme: (scheme) => document.documentElement.classList.toggle('night', scheme === 'dark'),
  dialog: (content) =>
    `<PrimeDialog v-model:visible="state.dialog" modal dismissable-mask header="Label" style="width: 480px">${content}</PrimeDialog>`,
  select: `<PrimeSelect v-model="state.choice" :options="['One', 'Two']" />`,
  option: '[role=option]',
  table: (cell) =>
    `<DataTable :value="state.rows" data-key="id" sort-field="color" :sort-order="1" @row-click="state.rowClicks++">
      <Column field="color" header="Color"><template #body="{ data: row }">${cell}</template></Column>
    </DataTable>`,
}

testInHost(primevue)
testOwnInput(primevue, '<InputText fluid />')
testForm(primevue, '<PrimeVueForm @save="state.saved = $event.accent" />')
testCellEditor(primevue, '<PrimeVueTable :rows="state.rows" />', () => click(find('td + td')))

test('its form resets the color, and a typo', async () => {
  await mountIn(primevue, '<PrimeVueForm />')
  for (const text of ['teal', 'tael']) {
    await enter(find('#accent'), text)
    await click(find('[type=reset]'))
    await expect.poll(() => find('#accent').value).toBe('#3380CC')
  }
})

// The three formats of PrimeVue 4.5's ColorPicker.
test.each([
  ['13ce66', 'ff8000'],
  [
    { r: 19, g: 206, b: 102 },
    { r: 255, g: 128, b: 0 },
  ],
  [
    { h: 147, s: 91, b: 81 },
    { h: expect.closeTo(30, 0), s: 100, b: 100 },
  ],
])('the field answers %j in its shape', async (value, orange) => {
  const { state } = await mountIn({}, '<P-Field v-model="state.value" styling="vanillacss" />', {
    value,
  })
  await enter(find('input'), '#ff8000')
  expect(state.value).toEqual(orange)
})
