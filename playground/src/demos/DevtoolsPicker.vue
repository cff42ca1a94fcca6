<script setup lang="ts">
import {
  ColorPickerCanvas,
  ColorPickerContrast,
  ColorPickerContrastLine,
  ColorPickerEyeDropper,
  ColorPickerInputText,
  ColorPickerPreview,
  ColorPickerRoot,
  ColorPickerSliderAlpha,
  ColorPickerSliderHue,
  ColorPickerSwatchGroup,
} from 'tintkit'
import { computed, ref } from 'vue'

const color = defineModel<string>({ default: '#C2255C' })
const { background = '#FFFFFF' } = defineProps<{ background?: string }>()

const FORMATS = ['hexa', 'rgba', 'hsla', 'oklch'] as const
const PALETTE = '#F44336 #E91E63 #9C27B0 #3F51B5 #03A9F4 #009688 #8BC34A #FFC107'.split(' ')
const presses = ref(0)
const format = computed(() => FORMATS[presses.value % FORMATS.length])
</script>

<template>
  <ColorPickerRoot v-model="color" format="auto" class="gap-0 p-0 [--tintkit-radius:4px]">
    <ColorPickerCanvas class="h-40 rounded-t-[7px] rounded-b-none">
      <ColorPickerContrastLine :background="background" />
    </ColorPickerCanvas>
    <div class="flex items-center gap-2 p-3">
      <ColorPickerEyeDropper />
      <ColorPickerPreview class="size-9 min-w-0 rounded-full" />
      <div class="ms-1 flex-1">
        <ColorPickerSliderHue contain />
        <ColorPickerSliderAlpha contain />
      </div>
    </div>
    <div class="flex gap-2 px-3 pb-3">
      <ColorPickerInputText :format="format" class="font-mono" />
      <button
        type="button"
        :aria-label="`${format}, next format`"
        class="w-[5.5em] shrink-0 rounded-sm border font-medium uppercase hover:bg-muted"
        @click="presses++"
      >
        {{ format }}
      </button>
    </div>
    <ColorPickerContrast :background="background" class="border-t px-3 py-2" />
    <ColorPickerSwatchGroup :colors="PALETTE" class="border-t px-3 py-2" />
  </ColorPickerRoot>
</template>
