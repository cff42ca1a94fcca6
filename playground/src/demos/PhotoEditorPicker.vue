<script setup lang="ts">
import {
  ColorPickerArea,
  ColorPickerChannel,
  ColorPickerInputChannel,
  ColorPickerInputHex,
  ColorPickerPreview,
  ColorPickerRoot,
  ColorPickerSlider,
  type ChannelId,
} from 'tintkit'
import { computed, ref, useId } from 'vue'

const color = defineModel<string>({ default: '#2F8FD8' })

const SPACES: ChannelId[][] = [
  ['hsv.h', 'hsv.s', 'hsv.v'],
  ['rgb.r', 'rgb.g', 'rgb.b'],
  ['lab.l', 'lab.a', 'lab.b'],
]
const group = useId()
const strip = ref<ChannelId>('hsv.h')
const space = computed(() => SPACES.find((channels) => channels.includes(strip.value))!)
const others = computed(() => space.value.filter((channel) => channel !== strip.value))
</script>

<template>
  <ColorPickerRoot v-model="color" format="hex" class="w-80 gap-3">
    <div class="flex gap-2 [--tintkit-canvas-height:200px] [--tintkit-track-size:22px]">
      <ColorPickerArea :x="others[0]" :y="others[1]" />
      <ColorPickerSlider
        :channel="strip"
        orientation="vertical"
        :ui="{ track: 'rounded-md', thumb: 'h-3 w-7 rounded-sm' }"
      />
    </div>
    <div class="grid grid-flow-col grid-cols-[4fr_4fr_5fr] grid-rows-3 gap-2">
      <div v-for="channel in SPACES.flat()" :key="channel" class="flex items-center gap-1.5">
        <ColorPickerChannel v-slot="{ label }" :channel="channel">
          <input
            v-model="strip"
            type="radio"
            :name="group"
            :value="channel"
            :aria-label="`${label} on the strip`"
            class="size-4 shrink-0 accent-primary"
          />
        </ColorPickerChannel>
        <ColorPickerInputChannel :channel="channel" />
      </div>
    </div>
    <div class="grid grid-cols-2 gap-2">
      <ColorPickerPreview compare class="h-auto" />
      <ColorPickerInputHex />
    </div>
  </ColorPickerRoot>
</template>
