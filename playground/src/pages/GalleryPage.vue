<script setup lang="ts">
import type { Component } from 'vue'
import designs from '../demos/designs.json'
import ShadcnApp from './ShadcnApp.vue'

// SiteTheme edits the variables of the docs site, which are not here.
const demos = import.meta.glob<Component>(['../demos/*.vue', '!../demos/SiteTheme.vue'], {
  eager: true,
  import: 'default',
})
const pathOf = ({ component }: { component: string }) => `../demos/${component}.vue`
const others = Object.keys(demos).filter((path) => !designs.map(pathOf).includes(path))
const titleOf = (path: string) =>
  path.replace(/^.*\/|\.vue$/g, '').replace(/\B[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
</script>

<template>
  <div class="flex flex-wrap items-start gap-8">
    <section v-for="design in designs" :id="design.name" :key="design.name" class="max-w-full">
      <h2>{{ design.title }}</h2>
      <ShadcnApp><component :is="demos[pathOf(design)]" /></ShadcnApp>
    </section>
    <section v-for="path in others" :key="path" class="max-w-full">
      <h2>{{ titleOf(path) }}</h2>
      <component :is="demos[path]" />
    </section>
  </div>
</template>
