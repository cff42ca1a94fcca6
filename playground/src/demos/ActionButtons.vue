<script setup lang="ts">
import {
  ColorPickerClear,
  ColorPickerCopy,
  ColorPickerEyeDropper,
  ColorPickerGamutWarning,
  ColorPickerPaste,
  ColorPickerPreview,
  ColorPickerRoot,
  ColorPickerSlider,
} from 'tintkit'
import { ref } from 'vue'

const color = ref<string | null>('oklch(0.7 0.21 150)')
</script>

<template>
  <ColorPickerRoot v-model="color" format="oklch" styling="vanillacss">
    <ColorPickerSlider channel="oklch.h" />
    <ColorPickerPreview compare />
    <div style="display: flex; gap: 8px">
      <ColorPickerEyeDropper />
      <ColorPickerCopy />
      <ColorPickerPaste />
      <ColorPickerClear />
    </div>
    <ColorPickerGamutWarning />
  </ColorPickerRoot>
</template>
