<script setup lang="ts">
import {
  ColorPickerArea,
  ColorPickerInputChannel,
  ColorPickerInputHex,
  ColorPickerRoot,
  ColorPickerSlider,
  defineFormat,
} from 'tintkit'
import { computed, ref } from 'vue'

type Layer = { name: string; color: string; opacity: number }
const layers = defineModel<Layer[]>({
  default: () => [
    { name: 'Sky', color: '#38A3F5', opacity: 1 },
    { name: 'Sun', color: '#FFB020', opacity: 0.8 },
    { name: 'Hills', color: '#2FA86B', opacity: 1 },
  ],
})
const selected = ref([0, 1])
const chosen = computed(() => layers.value.filter((_, index) => selected.value.includes(index)))
const asOpacity = defineFormat<number>({
  read: (alpha) => `rgb(128 128 128 / ${alpha})`,
  write: ({ alpha }) => alpha,
})
let before = layers.value

/** Binds a root to one field of the chosen layers. Where they differ, its model is empty. */
const bind = <Key extends 'color' | 'opacity'>(key: Key) => ({
  modelValue:
    new Set(chosen.value.map((layer) => layer[key])).size > 1 ? null : chosen.value[0]?.[key],
  defaultValue: chosen.value[0]?.[key],
  disabled: !chosen.value.length,
  'onUpdate:modelValue': (value: unknown) => value === null || change({ [key]: value }),
  onValueStart: () => (before = layers.value),
  onValueCancel: () => (layers.value = before),
})
const change = (to: Partial<Layer>) =>
  (layers.value = layers.value.map((one) => (chosen.value.includes(one) ? { ...one, ...to } : one)))
</script>

<template>
  <ColorPickerRoot v-bind="bind('color')" format="hex">
    <label
      v-for="({ name, color, opacity }, index) in layers"
      :key="index"
      class="-mb-1 flex items-center gap-2 rounded-md p-2 has-checked:bg-muted"
    >
      <input v-model="selected" type="checkbox" :value="index" class="size-4 accent-primary" />
      <span class="size-4 rounded-sm" :style="{ background: color, opacity }" /> {{ name }}
      <span class="ms-auto tabular-nums">{{ Math.round(opacity * 100) }}%</span>
    </label>
    <ColorPickerArea class="mt-2 h-32" />
    <div class="grid grid-cols-[3fr_2fr] items-center gap-2">
      <ColorPickerSlider channel="hsv.h" contain />
      <ColorPickerInputHex placeholder="Mixed" />
      <ColorPickerRoot v-bind="bind('opacity')" :format="asOpacity" class="contents">
        <ColorPickerSlider channel="alpha" contain />
        <ColorPickerInputChannel channel="alpha" placeholder="Mixed" />
      </ColorPickerRoot>
    </div>
  </ColorPickerRoot>
</template>
