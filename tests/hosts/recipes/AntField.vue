<script setup>
// Use it as any input: <a-form-item name="accent" label="Accent"><AntField v-model="…" />
import { Form } from 'ant-design-vue'
import { ColorPickerField } from 'tintkit'

const color = defineModel({ type: String, default: null })
const { id, onFieldBlur, onFieldChange } = Form.useInjectFormItemContext()
</script>

<template>
  <ColorPickerField
    :id
    v-model="color"
    clearable
    styling="vanillacss"
    @change="onFieldChange"
    @blur="onFieldBlur"
  />
</template>
