<!-- Lays out the demos in its slot as cards. -->
<script setup lang="ts">
import { provide } from 'vue'

provide('isInDemoGrid', true)
</script>

<template>
  <div class="demo-grid"><slot /></div>
</template>

<style scoped>
.demo-grid {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(340px, 100%), 1fr));
  gap: 16px;
  margin: 24px 0;
}
</style>
