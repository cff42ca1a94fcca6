<script setup lang="ts">
import { ColorPickerArea, ColorPickerRoot, ColorPickerSlider, ColorPickerWheel } from 'tintkit'
import { ref } from 'vue'

const color = ref('#3E9BD6')
</script>

<template>
  <ColorPickerRoot v-model="color" format="hex" styling="vanillacss" class="shapes">
    <div>
      <ColorPickerArea x="lab.a" y="lab.b" />
      <ColorPickerSlider channel="lab.l" />
    </div>
    <div>
      <ColorPickerArea x="hsv.h" y="hsv.s" shape="disc" />
      <ColorPickerSlider channel="hsv.v" />
    </div>
    <ColorPickerWheel :size="184" :ring-width="18">
      <ColorPickerArea shape="triangle" />
    </ColorPickerWheel>
  </ColorPickerRoot>
</template>

<style scoped>
.shapes {
  --tintkit-width: auto;
  --tintkit-canvas-height: 160px;
  --tintkit-gap: 20px;
  flex-flow: row wrap;
  justify-content: center;
}

.shapes > div:not([data-part]) {
  width: 160px;
}
</style>
