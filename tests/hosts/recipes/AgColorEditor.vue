<script setup>
// The column: { field: 'color', editable: true, cellEditor: AgColorEditor }
import { ColorPickerField } from 'tintkit'
import { ref, useTemplateRef } from 'vue'

const { params } = defineProps({ params: { type: Object, required: true } })

const field = useTemplateRef('field')
const color = ref(params.value)

defineExpose({
  getValue: () => color.value,
  // The grid mounts an editor off the page, where `autofocus` can do nothing.
  afterGuiAttached: () => params.cellStartedEdit && field.value.focus(),
})
</script>

<template>
  <ColorPickerField
    ref="field"
    v-model="color"
    plain
    styling="vanillacss"
    aria-label="Color"
    style="padding-inline: var(--ag-cell-horizontal-padding) 4px; box-sizing: border-box"
  />
</template>
