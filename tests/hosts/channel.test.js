import ElementPlus from 'element-plus'
import 'element-plus/dist/index.css'
import * as reka from 'reka-ui'
import { describe, expect, test } from 'vitest'
import { createVuetify } from 'vuetify'
import * as vuetify from 'vuetify/components'
import 'vuetify/styles'
import { at, drag, enter, frame, keys } from '../browser/support/input.js'
import { find, mountIn, part, registering } from './support/host.js'

const rekaPlugin = registering(
  Object.fromEntries(
    Object.entries(reka).filter(([name]) => /^(Slider|NumberField|Tooltip|Popover)/.test(name)),
  ),
)

const LIBRARIES = {
  'Reka UI': {
    plugins: [rekaPlugin],
    slider: `<SliderRoot id="slider" :model-value="[c.value]" :min="c.min" :max="c.max" :step="c.step"
      @update:model-value="c.set($event[0])" @value-commit="c.commit"
      style="position: relative; display: block; height: 20px" :style="{ background: c.gradient }">
      <SliderThumb :aria-label="c.label" style="width: 20px; height: 20px" />
    </SliderRoot>`,
    number: `<NumberFieldRoot :model-value="c.value" :min="c.min" :max="c.max" :step="c.step"
      @update:model-value="c.set($event), c.commit()"><NumberFieldInput /></NumberFieldRoot>`,
  },
  'Element Plus': {
    plugins: [ElementPlus],
    slider: `<div id="slider"><el-slider v-model="c.value" :min="c.min" :max="c.max" :step="c.step" @change="c.commit" /></div>`,
    number: `<el-input-number v-model="c.value" :min="c.min" :max="c.max" :step="c.step" @change="c.commit" />`,
  },
  Vuetify: {
    plugins: [(app) => app.use(createVuetify({ components: vuetify }))],
    slider: `<div id="slider"><v-slider v-model="c.value" :min="c.min" :max="c.max" :step="c.step" hide-details
      @end="c.commit" @keyup="c.commit" /></div>`,
    number: `<v-number-input v-model="c.value" :min="c.min" :max="c.max" :step="c.step" @blur="c.commit" @keyup.enter="c.commit" />`,
  },
}

describe.each(Object.entries(LIBRARIES))('a channel in %s', (_, library) => {
  // Its hue is 209.8, which shows as 210.
  const mountChannel = (control) =>
    mountIn(
      library,
      `<P-Root v-bind="root"><P-Channel channel="hsl.h" v-slot="c">${control}</P-Channel></P-Root>`,
      { props: { format: 'hsl' } },
    )
  const hues = (values) => values.map((value) => +value.match(/[\d.]+/))

  test('drives the slider: one commit for a drag, and one for a key', async () => {
    const { commits, updates, edits, state } = await mountChannel(library.slider)
    expect(updates).toEqual([])
    const [slider, thumb] = [find('#slider'), find('[role=slider]')]
    await drag(at(thumb), at(thumb, 0.4), at(slider, 0.4), at(slider, 0.25))
    const [hue] = hues(commits)
    expect([commits.length, Math.abs(hue - 90) < 20, updates.length > 1]).toEqual([1, true, true])
    thumb.focus()
    await keys('ArrowRight')
    expect([hues(commits), edits.length]).toEqual([[hue, hue + 1], 4])
    state.value = 'blue'
    await expect.poll(() => thumb.ariaValueNow).toBe('240')
  })

  test('drives the number input, which changes nothing while untouched', async () => {
    const { commits, updates } = await mountChannel(library.number)
    const input = find('input')
    input.focus()
    await frame()
    input.blur()
    await frame()
    expect([input.value, updates]).toEqual(['210', []])
    await enter(input, '120')
    expect(hues(commits)).toEqual([120])
  })
})

test('a swatch is the trigger of a Reka UI tooltip, in a portalled popover', async () => {
  await mountIn(
    { plugins: [rekaPlugin] },
    `<P-Root v-bind="root" style="--tintkit-radius: 3px"><PopoverRoot open><PopoverTrigger>Open</PopoverTrigger>
      <PopoverPortal><PopoverContent><TooltipProvider><TooltipRoot>
        <TooltipTrigger as-child><P-Swatch value="red" label="Red" :title="null" /></TooltipTrigger>
        <TooltipContent>Red</TooltipContent>
      </TooltipRoot></TooltipProvider></PopoverContent></PopoverPortal>
    </PopoverRoot></P-Root>`,
  )
  const swatch = part('swatch')
  expect([swatch.type, swatch.title, part('root').contains(swatch)]).toEqual(['button', '', false])
  await expect.poll(() => getComputedStyle(swatch).borderRadius).toBe('3px')
})
