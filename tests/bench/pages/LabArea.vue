<script setup>
// The area under the same bare slider and input as the culori loop, so only the repaint differs.
import { ColorPickerArea, ColorPickerRoot } from 'tintkit'
import 'tintkit/style.css'
import { ref } from 'vue'
import './headless.css'

const lightness = ref(60)
</script>

<template>
  <div class="picker">
    <ColorPickerRoot :model-value="`lab(${lightness} 0 0)`" format="lab" styling="vanillacss">
      <ColorPickerArea x="lab.a" y="lab.b" style="width: 256px; height: 256px" />
    </ColorPickerRoot>
    <div class="slider" @pointermove="lightness = ($event.offsetX / 262) * 100" />
    <input :value="lightness" />
  </div>
</template>
