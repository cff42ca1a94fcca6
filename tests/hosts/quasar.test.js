import { Dark, QBtn, QCard, QDialog, QForm, QSelect, QTable, QTd, Quasar } from 'quasar'
import 'quasar/dist/quasar.css'
import { beforeEach } from 'vitest'
import { addCss } from '../browser/support/mount.js'
import QuasarField from './recipes/QuasarField.vue'
import { testForm } from './support/form.js'
import { registering } from './support/host.js'
import { testInHost } from './support/shared.js'

const quasar = {
  plugins: [
    Quasar,
    registering({ QBtn, QCard, QDialog, QForm, QSelect, QTable, QTd, QuasarField }),
  ],
  setScheme: (scheme) => Dark.set(scheme === 'dark'),
  dialog: (content) =>
    `<q-dialog v-model="state.dialog"><q-card class="q-pa-md" style="width: 480px">${content}</q-card></q-dialog>`,
  select: `<q-select v-model="state.choice" :options="['One', 'Two']" dense />`,
  option: '[role=option]',
  table: (cell) =>
    `<q-table :rows="state.rows" :columns="[{ name: 'color', field: 'color', label: 'Color', align: 'left' }]" :pagination="{ sortBy: 'color' }" @row-click="state.rowClicks++">
      <template #body-cell-color="{ row }"><q-td>${cell}</q-td></template>
    </q-table>`,
}

// Quasar sets no `color-scheme`, so the app does, as it must for native controls.
beforeEach(() => addCss('.body--dark { color-scheme: dark }'))

testInHost(quasar)
testForm(
  quasar,
  `<q-form style="width: 280px" @submit="state.saved = state.form.accent">
    <QuasarField v-model="state.form.accent" /><q-btn type="submit" label="Save" />
  </q-form>`,
)
