import { ClientSideRowModelModule, CustomEditorModule, ModuleRegistry } from 'ag-grid-community'
import { AgGridVue } from 'ag-grid-vue3'
import { ColorPickerField } from 'tintkit'
import { expect, test } from 'vitest'
import { h, markRaw } from 'vue'
import { click, enter, keys } from '../browser/support/input.js'
import AgColorEditor from './recipes/AgColorEditor.vue'
import { someRows, testCellEditor } from './support/grid.js'
import { find, mountIn, part, registering } from './support/host.js'

ModuleRegistry.registerModules([ClientSideRowModelModule, CustomEditorModule])

const FieldCell = {
  props: ['params'],
  render: ({ params }) =>
    h(ColorPickerField, {
      defaultValue: params.value,
      name: params.data.name,
      plain: true,
      styling: 'vanillacss',
    }),
}

function gridWith(colorColumn) {
  const columnDefs = [{ field: 'name' }, { field: 'color', ...colorColumn }]
  return {
    props: ['rows'],
    // A copy, since the grid draws its rows anew whenever their data changes.
    data: () => ({ rowData: markRaw(someRows()) }),
    render: ({ rows, rowData }) =>
      h(AgGridVue, {
        rowData,
        columnDefs,
        stopEditingWhenCellsLoseFocus: true,
        style: 'height: 200px',
        onCellValueChanged: ({ rowIndex, newValue }) => (rows[rowIndex].color = newValue),
      }),
  }
}

const agGrid = {
  plugins: [
    registering({
      EditorGrid: gridWith({ editable: true, cellEditor: AgColorEditor }),
      RendererGrid: gridWith({ cellRenderer: FieldCell }),
    }),
  ],
  setScheme: (scheme) => (document.body.dataset.agThemeMode = scheme),
}

async function startEdit() {
  const cell = () => find('[row-index="0"] [col-id=color]')
  await expect.poll(cell).toBeTruthy()
  await click(cell())
  await keys('Enter')
}

testCellEditor(agGrid, '<EditorGrid :rows="state.rows" />', startEdit)

test('a cell, which is mounted off the page, follows the form and the fieldset around the grid', async () => {
  await mountIn(agGrid, '<form><fieldset><RendererGrid :rows="state.rows" /></fieldset></form>', {
    data: { rows: someRows() },
  })
  const submitted = () => new FormData(find('form')).get('Sky')
  await expect.poll(submitted).toBe('#3380CC')
  await enter(part('box').querySelector('input'), '#008080')
  expect(submitted()).toBe('#008080')
  find('form').reset()
  expect(submitted()).toBe('#3380CC')
  find('fieldset').disabled = true
  await expect.poll(() => part('box').hasAttribute('data-disabled')).toBe(true)
})
