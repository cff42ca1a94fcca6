<script setup lang="ts">
import {
  ColorPickerArea,
  ColorPickerClear,
  ColorPickerRoot,
  ColorPickerSliderHue,
  ColorPickerSwatchGroup,
} from 'tintkit'
import { formatColor, shades } from 'tintkit/color'

const color = defineModel<string | null>({ default: '#0F766E' })
const custom = defineModel<string[]>('custom', { default: () => ['#0F766E', '#C026D3', '#F59E0B'] })

const HUES = ['Gray', 'Red', 'Orange', 'Gold', 'Green', 'Teal', 'Blue', 'Violet']
const TONES = { pale: 100, light: 300, medium: 500, dark: 700, deep: 900 } as const
const named = Object.entries(TONES).flatMap(([tone, step]) =>
  HUES.map((hue) => ({ name: `${hue}, ${tone}`, color: formatColor(shades(hue)[step], 'hex') })),
)
const ui = {
  swatch: { root: 'group aspect-square h-auto w-full rounded-sm hover:z-10 focus-visible:z-10' },
}
</script>

<template>
  <ColorPickerRoot v-model="color" format="hex" :ui="ui" class="gap-2.5">
    <ColorPickerClear :aria-pressed="!color" class="border-border text-foreground">
      <span v-if="!color" aria-hidden="true">✓</span> No color
    </ColorPickerClear>
    <ColorPickerSwatchGroup :colors="named" :titles="false" :ui="{ list: 'grid grid-cols-8' }">
      <template #swatch="{ name, selected }">
        {{ selected ? '✓' : '' }}
        <span
          class="pointer-events-none absolute bottom-full mb-1.5 hidden rounded-md bg-primary px-2 py-1 whitespace-nowrap text-primary-foreground group-hover:block group-focus-visible:block"
        >
          {{ name }}
        </span>
      </template>
    </ColorPickerSwatchGroup>
    <span class="border-t pt-2.5 font-medium">Custom</span>
    <ColorPickerSwatchGroup
      v-model:colors="custom"
      addable
      removable
      aria-label="Custom"
      :ui="{ root: 'items-center', list: 'grid grid-cols-6 pointer-coarse:grid-cols-5' }"
    >
      <template #swatch="{ selected }">{{ selected ? '✓' : '' }}</template>
    </ColorPickerSwatchGroup>
    <ColorPickerArea class="h-16" />
    <ColorPickerSliderHue contain />
  </ColorPickerRoot>
</template>
