<script setup lang="ts">
import { ColorPickerField, ColorPickerRoot, argbHex, asWritten, cmyk } from 'tintkit'
import { ColorPickerInputCMYK, ColorPickerInputText, type InvalidValue } from 'tintkit'
import { FillPicker, FillPickerPopover } from 'tintkit/gradient'
import { ref, useTemplateRef } from 'vue'
import { fieldUi, hidden, paintFormat, shorthand, type Paint } from './library'

const accent = ref<string | null>('rgb(18 52 86)')
const number = ref(0x336699)
const android = ref('#80FF6900')
const inks = ref({ c: 0, m: 50, y: 100, k: 0 })
const paint = ref<Paint>({ id: 7, css: '#008080' })
const fill = ref('linear-gradient(90deg, red, blue)')
const submitted = ref('')
const field = useTemplateRef('field')

const takeText = (value: string) => value
const takeReason = ({ reason }: InvalidValue) => reason

function submit(event: Event) {
  submitted.value = [...new FormData(event.target as HTMLFormElement).values()].join('|')
  field.value!.focus()
}
</script>

<template>
  <form @submit.prevent="submit">
    <label for="accent">Accent</label>
    <ColorPickerField
      id="accent"
      ref="field"
      v-model="accent"
      name="accent"
      clearable
      required
      :hidden-channels="hidden"
      :ui="{ field: fieldUi }"
      @invalid="takeReason"
    />
    <ColorPickerField id="number" v-model="number" :format="asWritten" confirm />
    <ColorPickerField id="android" v-model="android" :format="argbHex" name="android" />
    <ColorPickerRoot v-model="inks" :format="cmyk"><ColorPickerInputCMYK /></ColorPickerRoot>
    <ColorPickerRoot v-model="paint" :format="paintFormat">
      <ColorPickerInputText id="paint" />
    </ColorPickerRoot>
    <FillPicker v-model="fill" name="fill" :types="['solid', 'linear']" @change="takeText" />
    <FillPickerPopover v-model="fill" placement="top" />
    <button id="save">Save</button>
  </form>
  <output id="models">{{ JSON.stringify([number, inks.m, paint, shorthand(paint.css)]) }}</output>
  <output id="submitted">{{ submitted }}</output>

  <template v-if="!fill">
    <!-- @vue-expect-error: a number is answered with a number -->
    <ColorPickerField :model-value="number" @update:model-value="takeText" />
    <!-- @vue-expect-error: there is no such fill -->
    <FillPicker :types="['mesh']" />
  </template>
</template>
