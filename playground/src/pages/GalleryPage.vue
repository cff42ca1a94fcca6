<script setup lang="ts">
import type { Component } from 'vue'

// SiteTheme edits the variables of the docs site, which are not here.
const demos = import.meta.glob<Component>(['../demos/*.vue', '!../demos/SiteTheme.vue'], {
  eager: true,
  import: 'default',
})
const titleOf = (path: string) =>
  path.replace(/^.*\/|\.vue$/g, '').replace(/\B[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
</script>

<template>
  <div class="flex flex-wrap items-start gap-8">
    <section v-for="(demo, path) in demos" :key="path" class="max-w-full">
      <h2>{{ titleOf(path) }}</h2>
      <component :is="demo" />
    </section>
  </div>
</template>
