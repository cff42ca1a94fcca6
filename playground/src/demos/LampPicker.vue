<script setup lang="ts">
import { ColorPickerArea, ColorPickerChannel, ColorPickerRoot, ColorPickerSlider } from 'tintkit'

const color = defineModel<string>({ default: '#FFB86D' })

const SLIDERS = [{ channel: 'hsv.v' }, { channel: 'kelvin', min: 2000, max: 9000 }] as const
</script>

<template>
  <ColorPickerRoot v-model="color" format="hex" class="gap-4 rounded-3xl p-6">
    <ColorPickerArea
      x="hsv.h"
      y="hsv.s"
      shape="disc"
      class="mb-1 w-52"
      :style="{ boxShadow: `0 0 36px -4px ${color}` }"
      :ui="{ thumb: 'size-8' }"
    />
    <div
      v-for="slider in SLIDERS"
      :key="slider.channel"
      class="grid gap-1 [--tintkit-thumb-size:28px] [--tintkit-track-size:28px]"
    >
      <ColorPickerChannel v-slot="{ label, value, unit }" :channel="slider.channel">
        <div class="flex justify-between px-1" aria-hidden="true">
          <span class="font-medium">{{ label }}</span>
          <span class="text-muted-foreground tabular-nums">{{ value }} {{ unit }}</span>
        </div>
      </ColorPickerChannel>
      <ColorPickerSlider v-bind="slider" contain class="h-8 pointer-coarse:h-11" />
    </div>
  </ColorPickerRoot>
</template>
