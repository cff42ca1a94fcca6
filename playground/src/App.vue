<script setup lang="ts">
import Builder from './builder/PickerBuilder.vue'
import Controls from './pages/ControlsPage.vue'
import Gallery from './pages/GalleryPage.vue'
import Parts from './pages/PartsPage.vue'
import Stylings from './pages/StylingsPage.vue'

const pages = { Stylings, Parts, Gallery, Builder, Controls }
const names = Object.keys(pages) as (keyof typeof pages)[]
const asked = new URLSearchParams(location.search).get('page')
const current = names.find((name) => name.toLowerCase() === asked) ?? names[0]
</script>

<template>
  <div class="mx-auto max-w-6xl px-4 pb-16">
    <header
      class="mb-6 flex flex-wrap items-center justify-between gap-3 border-b border-zinc-500/20 py-4"
    >
      <h1 class="font-semibold">Tintkit playground</h1>
      <nav class="flex flex-wrap gap-1 text-sm">
        <a
          v-for="name in names"
          :key="name"
          :href="`?page=${name.toLowerCase()}`"
          :aria-current="name === current ? 'page' : undefined"
          class="rounded-md px-3 py-1.5 hover:bg-zinc-500/10 aria-[current]:bg-zinc-500/15 aria-[current]:font-medium"
        >
          {{ name }}
        </a>
      </nav>
    </header>
    <main><component :is="pages[current]" /></main>
  </div>
</template>
