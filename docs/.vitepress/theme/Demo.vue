<script setup lang="ts">
import { computed, inject, useId, type Component } from 'vue'
import designs from '../../../playground/src/demos/designs.json'
import ShadcnApp from '../../../playground/src/pages/ShadcnApp.vue'
import AddCommand from './AddCommand.vue'

const { name } = defineProps<{ name: string; demo: Component }>()

const isCard = inject('isInDemoGrid', false)
const sourceId = useId()
const design = computed(() => designs.find(({ component }) => component === name))
const title = computed(
  () => design.value?.title ?? name.replace(/\B[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`),
)
</script>

<template>
  <div :id="design?.name" class="frame" :class="{ 'in-grid': isCard }">
    <div class="stage vp-raw">
      <ShadcnApp v-if="design"><component :is="demo" /></ShadcnApp>
      <component :is="demo" v-else />
    </div>
    <div v-if="isCard" class="caption">
      <strong>{{ title }}</strong>
      <button type="button" :popovertarget="sourceId" :aria-label="`Source of ${title}`">
        Source
      </button>
      <template v-if="design">
        <span class="about">{{ design.description }}</span>
        <AddCommand :item="design.name" class="about" />
      </template>
      <div :id="sourceId" popover role="dialog" :aria-label="`${name}.vue`">
        <div class="caption">
          <strong>{{ name }}.vue</strong>
          <button type="button" :popovertarget="sourceId" autofocus>Close</button>
        </div>
        <slot />
      </div>
    </div>
    <details v-else>
      <summary>{{ name }}.vue</summary>
      <slot />
    </details>
  </div>
</template>

<style scoped>
.frame {
  margin: 16px 0;
  overflow: hidden;
  border: 1px solid var(--vp-c-divider);
  border-radius: 12px;
}

.stage {
  display: flex;
  justify-content: center;
  padding: 28px 16px;
  background: var(--vp-c-bg-alt);
}

.frame summary {
  margin: 0;
  padding: 8px 16px;
  border-top: 1px solid var(--vp-c-divider);
  font-size: 14px;
  cursor: pointer;
}

.frame :deep(div[class*='language-']) {
  margin: 0;
  border-radius: 0;
}

/* The captions of one row of cards line up. */
.in-grid {
  display: grid;
  grid-row: span 2;
  grid-template: subgrid / minmax(0, 1fr);
  gap: 0;
  margin: 0;
}

.in-grid .stage {
  align-items: center;
  padding: 16px 8px;
}

.caption {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-content: space-between;
  gap: 4px 8px;
  padding: 10px 14px 12px;
  font-size: 14px;
}

.caption > button {
  color: var(--vp-c-brand-1);
  font-size: inherit;
  font-weight: 500;
}

.about {
  grid-column: 1 / -1;
  color: var(--vp-c-text-2);
  font-size: 13px;
  line-height: 1.4;
}

[popover] {
  width: min(920px, 100vw - 16px);
  max-height: 88dvh;
  padding: 0;
  border: 1px solid var(--vp-c-divider);
  border-radius: 12px;
  background: var(--vp-c-bg);
  color: inherit;
  font-size: 16px;
  overscroll-behavior: contain;
}

[popover]::backdrop {
  background: #0008;
}
</style>
