<script setup lang="ts">
import { ControlsPanel, createControls, folder, useControls } from 'tintkit/controls'
import { computed } from 'vue'
import { STYLINGS } from '../shared/options'

const store = createControls({ persist: 'tintkit-playground-controls' })

const { speed, loop } = useControls(
  {
    speed: { value: 2.5, min: 0, max: 10, description: 'Turns in a minute.' },
    count: 24,
    tint: '#ff6900',
    loop: true,
    caption: 'Hello',
    blend: { value: 'screen', options: ['normal', 'multiply', 'screen'] },
    align: { type: 'radio', value: 'center', options: ['start', 'center', 'end'] },
    restart: () => store.reset(),
  },
  { store },
)

useControls(
  {
    Sound: {
      pitch: { value: 440, min: 20, max: 20000, log: true, unit: 'Hz' },
      gain: { type: 'knob', value: -6, min: -24, max: 12, step: 0.5, unit: 'dB' },
      band: { type: 'interval', value: [20, 70], min: 0, max: 100 },
      rate: { type: 'monitor', value: computed(() => speed.value * 6), graph: true, unit: '°/s' },
    },
    Motion: {
      position: { x: 0, y: 1.5, z: -2 },
      wind: { type: 'pad', value: { x: 0.4, y: 0.3 }, disabled: () => !loop.value },
      easing: { type: 'bezier', value: [0.4, 0, 0.2, 1] },
    },
    Look: folder({
      glow: 'oklch(0.7 0.2 150 / 0.6)',
      texture: { type: 'image' },
      notes: { value: 'Two lines\nof text', rows: 2 },
    }),
  },
  { store },
)
</script>

<template>
  <div class="flex flex-wrap items-start gap-8">
    <section v-for="styling in STYLINGS.slice(0, 2)" :key="styling" class="max-w-full">
      <h2>{{ styling }}</h2>
      <ControlsPanel :store="store" :styling="styling" position="inline" title="Scene" />
    </section>
  </div>
</template>
