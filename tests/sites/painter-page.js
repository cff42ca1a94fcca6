import { ColorPickerArea, ColorPickerCanvas, ColorPickerRoot } from 'tintkit'
import 'tintkit/style.css'
import { createApp, createSSRApp, h } from 'vue'

window.events = []
const part = location.hash
  ? h(ColorPickerArea, { x: 'lab.a', y: 'lab.b' })
  : h(ColorPickerCanvas, { type: 'OKLCH' })

const create = document.querySelector('#app').firstChild ? createSSRApp : createApp
create(() =>
  h(
    ColorPickerRoot,
    {
      defaultValue: '#3380CC',
      styling: 'vanillacss',
      onValueCommit: () => window.events.push('commit'),
      onError: (error) => window.events.push(error.name),
    },
    () => part,
  ),
).mount('#app')
