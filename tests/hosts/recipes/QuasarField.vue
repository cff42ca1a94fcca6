<script setup>
import { QField } from 'quasar'
import { ColorPickerField } from 'tintkit'

const color = defineModel({ type: String, default: null })
const rules = [(value) => !!value || 'Choose a color']
</script>

<template>
  <QField :model-value="color" label="Accent" stack-label outlined no-error-icon :rules>
    <template #control="{ id }">
      <ColorPickerField :id v-model="color" plain clearable styling="vanillacss" />
    </template>
  </QField>
</template>
