<script setup lang="ts">
import { Popover, Select, Slider } from 'reka-ui/namespaced'
import {
  ColorPickerArea,
  ColorPickerChannel,
  ColorPickerCopy,
  ColorPickerInputText,
  ColorPickerRoot,
} from 'tintkit'
import { ref } from 'vue'

const color = defineModel<string>({ default: '#7C5CFA' })

const SPACES = { HSL: ['hsl.h', 'hsl.s', 'hsl.l'], RGB: ['rgb.r', 'rgb.g', 'rgb.b'] } as const
const space = ref<keyof typeof SPACES>('HSL')
const box = 'items-center rounded-md border border-input px-3 py-2 text-foreground shadow-xs'
const panel = 'z-50 rounded-md border bg-popover p-1 shadow-md'
const item = 'w-56 rounded-sm p-2 outline-none data-highlighted:bg-muted'
const thumb = 'block size-5 rounded-full border-2 border-primary bg-background'
</script>

<template>
  <ColorPickerRoot v-model="color" format="hex" class="gap-4 p-4">
    <div class="grid grid-cols-[auto_1fr_auto] gap-x-2">
      <Popover.Root>
        <Popover.Trigger aria-label="Pick" :class="[box, 'px-4']" :style="{ background: color }" />
        <Popover.Content align="start" :side-offset="6" :class="panel">
          <ColorPickerArea class="w-56" />
        </Popover.Content>
      </Popover.Root>
      <ColorPickerInputText as-child><input :class="box" class="w-full" /></ColorPickerInputText>
      <ColorPickerCopy as-child><button :class="box" class="h-auto">Copy</button></ColorPickerCopy>
      <Select.Root v-model="space">
        <Select.Trigger
          aria-label="Space"
          :class="box"
          class="col-span-3 mt-2 flex justify-between"
        >
          {{ space }} <Select.Icon class="scale-75" />
        </Select.Trigger>
        <Select.Content position="popper" :side-offset="6" aria-label="Space" :class="panel">
          <Select.Item v-for="(_, name) in SPACES" :key="name" :value="name" :class="item">
            <Select.ItemText>{{ name }}</Select.ItemText>
          </Select.Item>
        </Select.Content>
      </Select.Root>
    </div>
    <ColorPickerChannel v-for="id in SPACES[space]" :key="id" v-slot="axis" :channel="id">
      <div class="-mb-2 font-medium" aria-hidden="true">{{ axis.label }}</div>
      <Slider.Root
        :model-value="[axis.value]"
        :max="axis.max"
        :disabled="axis.disabled"
        class="relative flex h-6 touch-none items-center"
        @update:model-value="axis.set($event?.[0])"
        @value-commit="axis.commit"
      >
        <Slider.Track class="h-2 grow rounded-full" :style="{ background: axis.gradient }" />
        <Slider.Thumb :aria-label="axis.label" :aria-valuetext="axis.valueText" :class="thumb" />
      </Slider.Root>
    </ColorPickerChannel>
  </ColorPickerRoot>
</template>
