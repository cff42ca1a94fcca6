<script setup>
// Use it as any input: <UFormField name="accent" label="Accent"><NuxtUiField v-model="…" />
import { useFormField } from '@nuxt/ui/composables/useFormField'
import { ColorPickerField } from 'tintkit'

const color = defineModel({ type: String, default: null })
const { id, name, disabled, ariaAttrs, emitFormBlur, emitFormChange } = useFormField()
</script>

<template>
  <ColorPickerField
    :id
    v-model="color"
    v-bind="ariaAttrs"
    :name
    :disabled
    clearable
    styling="vanillacss"
    @change="emitFormChange"
    @blur="emitFormBlur"
  />
</template>
