import * as components from 'reka-ui'
import { registering } from './support/host.js'
import { testInHost } from './support/shared.js'

// Reka UI has no looks. These are laid out as in shadcn-vue: centered by a transform, at z-index 50.
const LAYER = 'z-index: 50; background: Canvas; padding: 16px; border: 1px solid gray'

const reka = {
  plugins: [
    registering(
      Object.fromEntries(
        Object.entries(components).filter(([name]) => /^(Dialog|Select)/.test(name)),
      ),
    ),
  ],
  setScheme: (scheme) => document.documentElement.classList.toggle('dark', scheme === 'dark'),
  dialog: (content) => `<DialogRoot v-model:open="state.dialog"><DialogPortal>
    <DialogOverlay style="position: fixed; inset: 0; z-index: 50; background: #0008" />
    <DialogContent style="position: fixed; top: 50%; left: 50%; translate: -50% -50%; width: min(480px, 80vw); ${LAYER}">
      <DialogTitle>Label</DialogTitle><DialogDescription>Its color.</DialogDescription>${content}
    </DialogContent>
  </DialogPortal></DialogRoot>`,
  select: `<SelectRoot v-model="state.choice">
    <SelectTrigger><SelectValue /></SelectTrigger>
    <SelectPortal><SelectContent position="popper" style="${LAYER}"><SelectViewport>
      <SelectItem v-for="name in ['One', 'Two']" :key="name" :value="name"><SelectItemText>{{ name }}</SelectItemText></SelectItem>
    </SelectViewport></SelectContent></SelectPortal>
  </SelectRoot>`,
  option: '[role=option]',
  // It has no table, and shadcn-vue's is plain markup.
  table: (cell) => `<div style="overflow: auto"><table><tbody>
    <tr v-for="row in state.rows.toSorted((a, b) => a.color.localeCompare(b.color))" :key="row.id" @click="state.rowClicks++"><td>${cell}</td></tr>
  </tbody></table></div>`,
}

testInHost(reka)
