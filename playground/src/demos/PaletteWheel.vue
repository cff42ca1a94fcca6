<script setup lang="ts">
import { ColorPickerArea, ColorPickerRoot, ColorPickerSliderBrightness } from 'tintkit'
import { convertColor, formatColor, harmony, type HarmonyRule } from 'tintkit/color'
import { ref, useTemplateRef } from 'vue'

const colors = defineModel<string[]>({
  default: () => ['#F5622C', '#2EE6B3', '#2C6BD9', '#FFBCA3', '#A6F5DF'],
})

const RULES: HarmonyRule[] = ['analogous', 'complementary', 'split', 'triadic', 'tetradic']
const rule = ref<HarmonyRule>('split')
const active = ref(0)
const root = useTemplateRef('root')
const select = 'h-8 appearance-auto rounded-md bg-muted px-2 capitalize pointer-coarse:h-11'

/** Gives the other colors the rule's hues. Each keeps its own saturation and lightness. */
function arrange(edited = colors.value[active.value]!) {
  // The root knows the hue even of a gray. Counting back from it finds the rule's first color.
  const around = harmony(`hsl(${root.value!.color.hsl.value.h} 100% 50%)`, rule.value, 'hsl')
  const hues = harmony(around.at(-active.value % around.length)!, rule.value, 'hsl')
  colors.value = colors.value.map((color, index) => {
    const own = convertColor(color, 'hsl')
    own.coords[0] = hues[index % hues.length]!.coords[0]
    return index === active.value ? edited : formatColor(own, 'hex')
  })
}
</script>

<template>
  <ColorPickerRoot
    ref="root"
    :model-value="colors[active]"
    format="hex"
    class="gap-3 p-4"
    @update:model-value="arrange"
  >
    <select v-model="rule" aria-label="Harmony" :class="select" @change="arrange()">
      <option v-for="each in RULES" :key="each">{{ each }}</option>
    </select>
    <ColorPickerArea v-slot="{ place }" x="hsv.h" y="hsv.s" shape="disc" :ui="{ thumb: 'size-8' }">
      <button
        v-for="(color, index) in colors"
        :key="index"
        type="button"
        :aria-label="`Color ${index + 1}, ${color}`"
        :aria-pressed="index === active"
        :style="[place(color), { background: color }]"
        class="size-6 rounded-full border-2 border-white shadow-md"
        @click="active = index"
      />
    </ColorPickerArea>
    <ColorPickerSliderBrightness contain />
    <div class="flex h-10 overflow-hidden rounded-md">
      <span
        v-for="(color, index) in colors"
        :key="index"
        :style="{ background: color }"
        :class="index === active ? 'flex-2' : 'flex-1'"
      />
    </div>
  </ColorPickerRoot>
</template>
