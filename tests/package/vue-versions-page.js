import * as kit from 'tintkit'
import 'tintkit/style.css'
import { createApp, ref, version } from 'vue'

/** A select with no ARIA, so that only the tree of rendered nodes ties its list to the popover. */
const ShadeSelect = {
  emits: ['pick'],
  setup: () => ({ isOpen: ref(false) }),
  template: `<div>
    <button id="select" @click="isOpen = true">Shade</button>
    <Teleport v-if="isOpen" to="body">
      <div id="list" style="position: fixed; inset: 0" @keydown.esc="isOpen = false">
        <button id="option" style="position: absolute; right: 0; bottom: 0" @click="$emit('pick')">Red</button>
      </div>
    </Teleport>
  </div>`,
}

createApp({
  components: { ...kit, ShadeSelect },
  setup: () => ({
    version,
    color: ref('#0000FFFF'),
    shared: ref('#0000FFFF'),
    own: ref(),
    refuse() {},
  }),
  template: `<p id="version">{{ version }}</p>
    <ColorPickerPopover v-model="color" styling="vanillacss">
      <div>
        <output id="color">{{ color }}</output>
        <Suspense v-if="color"><ShadeSelect @pick="color = '#FF0000FF'" /></Suspense>
      </div>
    </ColorPickerPopover>
    <ColorPickerRoot v-model="shared" styling="vanillacss">
      <ColorPickerInputHex id="hex" v-model="own" />
      <ColorPickerSliderGamma :model-value="1" />
      <ColorPickerSliderGamma :model-value="1" @update:model-value="refuse" />
    </ColorPickerRoot>
    <output id="models">{{ own }} {{ shared }}</output>`,
}).mount('#app')
