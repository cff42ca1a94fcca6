<script setup>
import { Form, FormField } from '@primevue/forms'
import Button from 'primevue/button'
import { ColorPickerField } from 'tintkit'
import { ref } from 'vue'

const emit = defineEmits(['save'])

// PrimeVue's reset only writes the model. A new key also clears text that is no color.
const resets = ref(0)
const resolver = ({ value }) => ({ errors: value ? [] : [{ message: 'Choose a color' }] })
const save = ({ valid, states }) => valid && emit('save', { accent: states.accent.value })
</script>

<template>
  <Form :initial-values="{ accent: '#3380CC' }" @submit="save" @reset="resets++">
    <FormField v-slot="$field" name="accent" :resolver>
      <label for="accent">Accent</label>
      <ColorPickerField
        id="accent"
        :key="resets"
        :model-value="$field.value"
        clearable
        styling="vanillacss"
        aria-describedby="accent-message"
        :aria-invalid="$field.invalid"
        @update:model-value="$field.props.onChange({ value: $event })"
        @blur="$field.props.onBlur"
      />
      <p id="accent-message">{{ $field.error?.message }}</p>
    </FormField>
    <Button type="submit" label="Save" />
    <Button type="reset" label="Reset" />
  </Form>
</template>
