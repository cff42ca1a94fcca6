<script setup lang="ts">
import { ControlsPanel, createControls, useCssControls } from 'tintkit/controls'

const store = createControls()

useCssControls({
  store,
  include: ['--brand-*', '--vp-c-bg', '--vp-c-text-1', '--vp-sidebar-width', '--vp-nav-height'],
  overrides: {
    '--brand-hue': { min: 0, max: 360 },
    '--brand-chroma': { min: 0, max: 0.3 },
    '--vp-sidebar-width': { min: 200, max: 400 },
  },
})
</script>

<template>
  <ControlsPanel :store="store" title="This site" position="inline" styling="vanillacss" />
</template>
