<script setup lang="ts">
import { Tabs } from 'reka-ui/namespaced'
import {
  ColorPickerArea,
  ColorPickerInputChannel,
  ColorPickerPreview,
  ColorPickerRoot,
  ColorPickerSlider,
  ColorPickerSwatchGroup,
} from 'tintkit'
import { formatColor, shades } from 'tintkit/color'

const color = defineModel<string>({ default: '#0083F0CC' })

const HUES = 'gray cyan dodgerblue blueviolet deeppink red darkorange gold limegreen'.split(' ')
const grid = ([800, 700, 600, 500, 400, 300, 200, 100] as const).flatMap((step) =>
  HUES.map((hue) => formatColor(shades(hue)[step], 'hex')),
)
const RGB = ['rgb.r', 'rgb.g', 'rgb.b'] as const
const ui = {
  slider: { root: 'h-11 [--tintkit-thumb-size:26px] [--tintkit-track-size:26px]' },
  swatchGroup: { list: 'grid h-60 grid-cols-9 gap-0 p-0' },
  swatch: {
    root: 'size-full rounded-none not-data-selected:shadow-none focus-visible:z-10 data-selected:z-10',
    alpha: 'hidden',
  },
}
</script>

<template>
  <ColorPickerRoot v-model="color" :ui="ui" class="w-80 rounded-3xl p-4">
    <Tabs.Root default-value="Grid" class="grid gap-3">
      <Tabs.List aria-label="Way to pick" class="grid grid-cols-3 rounded-lg bg-muted p-0.5">
        <Tabs.Trigger
          v-for="tab in ['Grid', 'Spectrum', 'Sliders']"
          :key="tab"
          :value="tab"
          class="h-7 rounded-md font-medium aria-selected:bg-background aria-selected:shadow-sm pointer-coarse:h-10"
        >
          {{ tab }}
        </Tabs.Trigger>
      </Tabs.List>
      <Tabs.Content value="Grid"><ColorPickerSwatchGroup :colors="grid" keep-alpha /></Tabs.Content>
      <Tabs.Content value="Spectrum">
        <ColorPickerArea x="hsl.h" y="hsl.l" class="h-48" />
        <ColorPickerSlider channel="hsl.s" contain class="mt-1" />
      </Tabs.Content>
      <Tabs.Content value="Sliders">
        <div v-for="id in RGB" :key="id" class="flex h-20 items-center gap-3">
          <ColorPickerSlider :channel="id" contain />
          <ColorPickerInputChannel :channel="id" class="w-16 shrink-0" />
        </div>
      </Tabs.Content>
    </Tabs.Root>
    <div class="mt-1 flex items-center gap-3">
      <ColorPickerPreview class="size-10 min-w-0 rounded-xl" />
      <ColorPickerSlider channel="alpha" contain />
      <ColorPickerInputChannel channel="alpha" class="w-16 shrink-0" />
    </div>
  </ColorPickerRoot>
</template>
