import { Button, ConfigProvider, Form, Modal, Select, Table, theme } from 'ant-design-vue'
import 'ant-design-vue/dist/reset.css'
import { h } from 'vue'
import AntField from './recipes/AntField.vue'
import { testForm } from './support/form.js'
import { registering } from './support/host.js'
import { testInHost } from './support/shared.js'

const AntApp = ({ dark }, { slots }) =>
  h(
    ConfigProvider,
    { theme: { algorithm: dark ? theme.darkAlgorithm : theme.defaultAlgorithm } },
    slots,
  )
AntApp.props = ['dark']

const ant = {
  plugins: [Button, Form, Modal, Select, Table, registering({ AntApp, AntField })],
  // Ant Design Vue sets no `color-scheme`, so the app does, as it must for native controls.
  setScheme: (scheme) => (document.documentElement.style.colorScheme = scheme),
  app: (content) => `<AntApp :dark="state.dark">${content}</AntApp>`,
  dialog: (content) => `<a-modal v-model:open="state.dialog" title="Label">${content}</a-modal>`,
  // Its select lets Escape through to its modal.
  select: `<a-select @keydown.esc.stop v-model:value="state.choice" :options="[{ value: 'One' }, { value: 'Two' }]" />`,
  option: '.ant-select-item-option',
  table: (cell) =>
    `<a-table :data-source="state.rows" row-key="id" :custom-row="() => ({ onClick: () => state.rowClicks++ })"
      :columns="[{ key: 'color', title: 'Color', sortOrder: 'ascend', sorter: (a, b) => a.color.localeCompare(b.color) }]">
      <template #bodyCell="{ record: row }">${cell}</template>
    </a-table>`,
}

testInHost(ant)
testForm(
  ant,
  `<a-form :model="state.form" @finish="state.saved = $event.accent">
    <a-form-item name="accent" label="Accent" :rules="{ required: true, message: 'Choose a color' }">
      <AntField v-model="state.form.accent" />
    </a-form-item>
    <a-button html-type="submit">Save</a-button>
  </a-form>`,
)
