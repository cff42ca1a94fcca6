<script setup>
import { ColorPickerArea, ColorPickerInputText, ColorPickerRoot, ColorPickerSlider } from 'tintkit'
import 'tintkit/style.css'
import { ref } from 'vue'

const color = ref('lab(60 -20 20)')
</script>

<template>
  <ColorPickerRoot v-model="color" format="lab" styling="vanillacss">
    <ColorPickerArea x="lab.a" y="lab.b" style="width: 256px; height: 256px" />
    <ColorPickerSlider channel="lab.l" class="slider" />
    <ColorPickerInputText />
  </ColorPickerRoot>
</template>
