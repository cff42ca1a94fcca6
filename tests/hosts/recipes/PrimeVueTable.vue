<script setup>
import Column from 'primevue/column'
import DataTable from 'primevue/datatable'
import { ColorPickerField } from 'tintkit'

defineProps({ rows: { type: Array, required: true } })

const save = ({ data, field, newValue }) => (data[field] = newValue)
</script>

<template>
  <DataTable :value="rows" edit-mode="cell" @cell-edit-complete="save">
    <Column field="name" header="Name" />
    <Column field="color" header="Color">
      <template #editor="{ data, field }">
        <ColorPickerField v-model="data[field]" aria-label="Color" styling="vanillacss" />
      </template>
    </Column>
  </DataTable>
</template>
