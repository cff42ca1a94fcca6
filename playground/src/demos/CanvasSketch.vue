<script setup lang="ts">
import { ControlsPanel, createControls, useControls } from 'tintkit/controls'
import { useTemplateRef, watchPostEffect } from 'vue'

const store = createControls()
const { seeds, angle, size, ink, paper, filled, center } = useControls(
  {
    seeds: { value: 600, min: 50, max: 2000, step: 10 },
    angle: { value: 137.5, min: 130, max: 145, step: 0.01, unit: '°' },
    size: { type: 'knob', value: 6, min: 1, max: 14 },
    ink: '#ff6900',
    paper: '#1c1033',
    filled: true,
    center: { type: 'pad', value: { x: 0, y: 0 } },
  },
  { store },
)

const canvas = useTemplateRef('canvas')

watchPostEffect(() => {
  const context = canvas.value?.getContext('2d')
  if (!context) return
  context.fillStyle = paper.value
  context.fillRect(0, 0, 600, 600)
  context.fillStyle = context.strokeStyle = ink.value
  for (let seed = 1; seed <= seeds.value; seed++) {
    const out = Math.sqrt(seed / seeds.value)
    const turn = (seed * angle.value * Math.PI) / 180
    const x = 300 + 270 * out * Math.cos(turn) + 200 * (1 - out) * center.value.x
    const y = 300 + 270 * out * Math.sin(turn) - 200 * (1 - out) * center.value.y
    context.beginPath()
    context.arc(x, y, size.value * (0.3 + out), 0, 2 * Math.PI)
    if (filled.value) context.fill()
    else context.stroke()
  }
})
</script>

<template>
  <div class="sketch">
    <canvas ref="canvas" width="600" height="600" role="img" aria-label="A spiral of seeds" />
    <ControlsPanel :store="store" title="Sunflower" position="inline" styling="vanillacss" />
  </div>
</template>

<style scoped>
.sketch {
  display: flex;
  flex-wrap: wrap;
  align-items: start;
  justify-content: center;
  gap: 16px;
  min-width: 0;
}

canvas {
  width: 300px;
  max-width: 100%;
  border-radius: 10px;
}
</style>
