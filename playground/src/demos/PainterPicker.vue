<script setup lang="ts">
import {
  ColorPickerArea,
  ColorPickerInputHSB,
  ColorPickerPreview,
  ColorPickerRoot,
  ColorPickerWheel,
} from 'tintkit'
import { ref } from 'vue'

const color = defineModel<string>({ default: '#E8553A' })

const SHAPES = ['triangle', 'disc'] as const
const shape = ref<(typeof SHAPES)[number]>('triangle')
</script>

<template>
  <ColorPickerRoot v-model="color" format="hex" class="gap-4 p-4">
    <div class="flex items-center justify-between gap-2">
      <ColorPickerPreview compare class="h-7 w-16 rounded-full pointer-coarse:h-11" />
      <div role="group" aria-label="Shape" class="flex rounded-full bg-muted p-0.5">
        <button
          v-for="each in SHAPES"
          :key="each"
          type="button"
          :aria-pressed="each === shape"
          class="h-6 rounded-full px-3 font-medium capitalize aria-pressed:bg-primary aria-pressed:text-primary-foreground pointer-coarse:h-10"
          @click="shape = each"
        >
          {{ each }}
        </button>
      </div>
    </div>
    <ColorPickerWheel :size="254" :ring-width="22">
      <ColorPickerArea :shape="shape" />
    </ColorPickerWheel>
    <ColorPickerInputHSB />
  </ColorPickerRoot>
</template>
