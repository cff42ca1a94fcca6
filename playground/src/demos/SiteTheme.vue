<script setup lang="ts">
import { ControlsPanel, createControls, useCssControls } from 'tintkit/controls'

const store = createControls()

useCssControls({
  store,
  include: ['--brand-*', '--vp-c-bg', '--vp-c-text-1', '--vp-sidebar-width', '--vp-nav-height'],
  overrides: {
    '--vp-c-bg': { label: 'Background' },
    '--vp-c-text-1': { label: 'Text' },
    '--vp-nav-height': { label: 'Top bar' },
    '--brand-hue': { label: 'Hue', min: 0, max: 360 },
    '--brand-chroma': { label: 'Chroma', min: 0, max: 0.3 },
    '--vp-sidebar-width': { label: 'Sidebar', min: 200, max: 400 },
  },
})
</script>

<template>
  <ControlsPanel :store="store" title="This site" position="inline" styling="vanillacss" />
</template>
