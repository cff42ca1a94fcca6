import { expect, test, vi } from 'vitest'
import { nextTick } from 'vue'
import { at, drag, frame, keys, moveTo, press } from './support/input.js'
import { COMMON, mountParts, mountTemplate } from './support/mount.js'

/** Records each component that renders again, and whether its HTML changed. */
function recordRenders() {
  const renders = []
  const html = ({ $el }) =>
    ($el.outerHTML ?? '') + [...($el.querySelectorAll?.('input') ?? [])].map(({ value }) => value)
  const before = new Map()
  const mixin = {
    beforeUpdate() {
      before.set(this, html(this))
    },
    updated() {
      const name = (this.$options.name ?? this.$options.__name)?.replace('ColorPicker', '')
      // The root renders because its model prop changes; that is not a part's output.
      if (name && name !== 'Root' && name !== 'VTU_ROOT')
        renders.push({ name, changed: before.get(this) !== html(this) })
    },
  }
  return { renders, global: { mixins: [mixin] } }
}

test('a canvas drag renders no part whose output did not change', async () => {
  const { renders, global } = recordRenders()
  const { part } = mountParts(
    `${COMMON}<P-InputHSB /><P-InputChannel channel="hsv.h" /><P-SliderSaturation /><P-Swatch value="teal" /><P-SwatchGroup :colors="state.colors" addable />
     <P-Wheel /><P-ModeSelect /><P-FormatSelect /><P-Copy /><P-Clear /><P-Recent /><P-GamutWarning /><P-Preview /><P-InputText />`,
    { value: 'red', global, data: { colors: ['teal', 'navy'] } },
  )
  await press(at(part('canvas')))
  renders.length = 0
  for (const place of [0.4, 0.402, 0.404, 0.1, 0.9]) await moveTo(at(part('canvas'), place, place))
  expect(renders.filter(({ changed }) => !changed)).toEqual([])
  expect([...new Set(renders.map(({ name }) => name))].sort()).toEqual([
    'InputHSB',
    'InputText',
    'Preview',
    'SliderSaturation',
  ])
})

test.each(['<P-Picker v-bind="root" />', '<P-Popover v-bind="root" open />'])(
  'a drag in %s does not render its layout again',
  async (template) => {
    const { renders, global } = recordRenders()
    const { part } = mountTemplate(template, { value: 'red', global })
    await frame()
    await drag(at(part('canvas')), at(part('canvas'), 0.2, 0.2))
    const names = renders.map(({ name }) => name)
    expect([names.includes('Canvas'), names.includes('Panel')]).toEqual([true, false])
  },
)

test.each([
  ['SwatchOption', '<P-SwatchGroup :colors="state.colors" />'],
  ['Swatch', '<P-Swatch v-for="color in state.colors" :key="color" :value="color" />'],
])('changing the selection among 5,000 renders two of %s', async (name, parts) => {
  const { renders, global } = recordRenders()
  const colors = Array.from({ length: 5000 }, (_, i) => `#${(0x100000 + i * 7).toString(16)}`)
  const { state } = mountParts(parts, { value: colors[10], global, data: { colors } })
  await frame()
  renders.length = 0
  state.value = colors[4000]
  await nextTick()
  expect(renders).toEqual([
    { name, changed: true },
    { name, changed: true },
  ])
})

test('mounting a group that lacks the color does not search it once for each swatch', () => {
  const colors = Array.from({ length: 100 }, (_, i) => `#${(0x100000 + i * 7).toString(16)}`)
  const findIndex = vi.spyOn(Array.prototype, 'findIndex')
  mountParts('<P-SwatchGroup :colors="state.colors" />', { value: 'red', data: { colors } })
  const searches = findIndex.mock.contexts.filter(({ length }) => length === colors.length)
  expect(searches.length).toBeOneOf([1, 2])
})

test('an idle picker runs no timer or frame callback', async () => {
  const picker = mountTemplate('<P-Picker v-bind="root" />', {
    value: 'red',
    props: { mode: 'oklch' },
  })
  await picker.canvasLoaded()
  const { setTimeout: wait, requestAnimationFrame: nextFrame } = window

  await drag(at(picker.slider('oklch.h')))
  await keys('ArrowLeft')

  vi.useFakeTimers({
    toFake: ['setTimeout', 'setInterval', 'requestAnimationFrame', 'requestIdleCallback'],
  })
  picker.color.hex.value = '#123456'
  await nextTick()
  // One frame paints the new hue, and then nothing is left to run.
  expect(vi.getTimerCount()).toBe(1)
  vi.advanceTimersToNextFrame()
  expect(vi.getTimerCount()).toBe(0)
  await new Promise((resolve) => nextFrame(() => wait(resolve, 200)))
  expect(vi.getTimerCount()).toBe(0)
})
