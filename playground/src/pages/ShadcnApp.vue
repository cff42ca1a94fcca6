<!-- Stands in for the shadcn-vue app that the gallery's designs are made for. -->
<script setup lang="ts">
import theme from '../../../tests/hosts/recipes/shadcn-theme.css?raw'

// The theme is written for `:root`, and here must leave the rest of the page alone.
const variables = Object.fromEntries(
  [...theme.matchAll(/(--[\w-]+): (.+);/g)].map(([, name, value]) => [name, value]),
)
</script>

<template>
  <div class="shadcn-app" :style="variables"><slot /></div>
</template>
