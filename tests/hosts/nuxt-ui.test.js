import UApp from '@nuxt/ui/components/App.vue'
import UButton from '@nuxt/ui/components/Button.vue'
import UForm from '@nuxt/ui/components/Form.vue'
import UFormField from '@nuxt/ui/components/FormField.vue'
import UInput from '@nuxt/ui/components/Input.vue'
import UModal from '@nuxt/ui/components/Modal.vue'
import USelect from '@nuxt/ui/components/Select.vue'
import UTable from '@nuxt/ui/components/Table.vue'
import ui from '@nuxt/ui/vue-plugin'
import NuxtUiField from './recipes/NuxtUiField.vue'
import { testForm } from './support/form.js'
import { registering } from './support/host.js'
import './support/nuxt-ui.css'
import { testOwnInput } from './support/own-input.js'
import { testInHost } from './support/shared.js'

const nuxtUi = {
  plugins: [
    ui,
    registering({ NuxtUiField, UApp, UButton, UForm, UFormField, UInput, UModal, USelect, UTable }),
  ],
  // Its icons would come from Iconify's servers.
  stubs: { Icon: { render: () => null } },
  setScheme: (scheme) => document.documentElement.classList.toggle('dark', scheme === 'dark'),
  app: (content) => `<UApp>${content}</UApp>`,
  dialog: (content) =>
    `<UModal v-model:open="state.dialog" title="Label" description="Choose its color"><template #body>${content}</template></UModal>`,
  // For a teleported list the popover leaves the top layer, and this modal would then clip it.
  select: `<USelect :portal="false" :ui="{ content: 'z-10' }" v-model="state.choice" :items="['One', 'Two']" />`,
  option: '[role=option]',
  table: (cell) =>
    `<UTable :data="state.rows" :columns="[{ accessorKey: 'color', sortingFn: 'basic' }]" :sorting="[{ id: 'color', desc: false }]"
      :get-row-id="(row) => 'row' + row.id" @select="state.rowClicks++">
      <template #color-cell="{ row: { original: row } }">${cell}</template>
    </UTable>`,
}

testInHost(nuxtUi)
testOwnInput(nuxtUi, '<UInput class="w-full" />')
testForm(
  nuxtUi,
  `<UForm :state="state.form" @submit="state.saved = $event.data.accent"
    :validate="({ accent }) => (accent ? [] : [{ name: 'accent', message: 'Choose a color' }])">
    <UFormField name="accent" label="Accent"><NuxtUiField v-model="state.form.accent" /></UFormField>
    <UButton type="submit">Save</UButton>
  </UForm>`,
)
