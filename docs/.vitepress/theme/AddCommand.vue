<script setup lang="ts">
import { computed, ref } from 'vue'

const { item } = defineProps<{ item: string }>()

const command = computed(() => `npx shadcn-vue add node_modules/tintkit/dist/registry/${item}.json`)
const status = ref('Copy')

async function copy() {
  try {
    await navigator.clipboard.writeText(command.value)
    status.value = 'Copied'
  } catch {
    status.value = 'Cannot copy'
  }
}
</script>

<template>
  <div class="command">
    <samp>{{ command }}</samp>
    <button type="button" aria-live="polite" @click="copy" @blur="status = 'Copy'">
      {{ status }}
    </button>
  </div>
</template>

<style scoped>
.command {
  display: flex;
  align-items: center;
  gap: 8px;
  margin-top: 4px;
  padding: 6px 8px;
  border-radius: 6px;
  background: var(--vp-c-bg-alt);
}

samp {
  flex: 1;
  font: 11px / 1.5 var(--vp-font-family-mono);
  overflow-wrap: anywhere;
  user-select: all;
}

button {
  min-height: 24px;
  color: var(--vp-c-brand-1);
  font-size: 12px;
  font-weight: 500;
}
</style>
