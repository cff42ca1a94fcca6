import { ColorPicker, ColorPickerField, ColorPickerPopover } from 'tintkit'
import { ColorPickerArea, ColorPickerRoot } from 'tintkit'
import 'tintkit/style.css'
import { FillPicker, FillPickerPopover } from 'tintkit/gradient'
import GUI from 'tintkit/gui'
import { createApp, h, ref } from 'vue'

const options = Object.fromEntries(new URLSearchParams(location.search))
const { style, mode, dir, popover, field, confirm, controls, token, fill, area, sheet } = options
const value = ref(token ?? fill ?? '#FF0000FF')

window.commits = []
window.errors = []
addEventListener('error', ({ message }) => window.errors.push(message))

function chooseRoot() {
  if (area) return ColorPickerRoot
  if (fill) return popover ? FillPickerPopover : FillPicker
  return field ? ColorPickerField : popover ? ColorPickerPopover : ColorPicker
}

function render() {
  const props = {
    modelValue: value.value,
    styling: 'vanillacss',
    style,
    mode,
    dir,
    confirm: confirm && true,
    sheet: sheet && true,
    'onUpdate:modelValue': (next) => (value.value = next),
    onValueCommit: (next) => window.commits.push(next),
  }
  const picker = h(chooseRoot(), props, area && (() => h(ColorPickerArea, JSON.parse(area))))
  return h(popover ? 'dialog' : 'div', { style: 'margin: 30px' }, picker)
}

function addControls() {
  const gui = new GUI().onFinishChange((event) => window.commits.push(event.value))
  const state = { size: 0, tint: '#ff0000' }
  gui.add(state, 'size', 0, 10, 1)
  gui.addColor(state, 'tint')
}

if (controls) addControls()
else createApp(render).mount('#app')
document.querySelector('dialog')?.showModal()
