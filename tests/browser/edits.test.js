import { asWritten } from 'tintkit'
import { contrastRatio, inGamut } from 'tintkit/color'
import { describe, expect, test, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { nextTick } from 'vue'
import { at, click, drag, enter, frame, keys } from './support/input.js'
import { hover, moveTo, press, release, touch, type } from './support/input.js'
import { COMMON, inputOf, mountParts, mountTemplate, thumbOf } from './support/mount.js'

const value = '#3380CCFF'
const eventsOf = ({ edits }) => edits.map(([event]) => event)
const wheel = () => commands.mouse('wheel', 0, 100).then(frame)

describe('an edit', () => {
  test('starts before its first change, with the value from before', async () => {
    const order = []
    const { part, edits, updates } = mountParts(COMMON, {
      value,
      echo: (next, state) => order.push(edits.length) && (state.value = next),
    })
    await drag(at(part('canvas')), at(part('canvas'), 0.2, 0.2))
    expect(order).toEqual([1, 1])
    expect(edits).toEqual([
      ['start', value],
      ['commit', updates.at(-1)],
    ])
  })

  test('that changes no value has neither start nor end', async () => {
    const { slider, edits } = mountParts(COMMON, { value: 'gray' })
    await drag(at(slider('hsv.h')))
    expect(edits).toEqual([])
  })

  test('that is given up, or ends where it began, is cancelled', async () => {
    const picker = mountParts(COMMON, { value })
    const alpha = picker.slider('alpha')
    await drag(at(alpha), at(alpha, 1.1))
    await press(at(alpha))
    await keys('Escape')
    expect(picker.edits).toEqual(
      ['start', 'cancel', 'start', 'cancel'].map((name) => [name, value]),
    )
  })

  test('by wheel commits when Escape closes its popover', async () => {
    const picker = mountTemplate('<P-Popover v-bind="root" />', { value, echo() {} })
    await click(picker.part('trigger'))
    await hover(at(picker.part('canvas')))
    await wheel()
    await keys('Escape')
    expect([picker.part('popover'), eventsOf(picker)]).toEqual([undefined, ['start', 'commit']])
  })

  test.each([
    ['its part is disabled', '<P-Root v-bind="root"><P-Canvas :disabled="state.off" /></P-Root>'],
    ['its root is read-only', '<P-Root v-bind="root" :readonly="state.off"><P-Canvas /></P-Root>'],
    ['its root unmounts', '<P-Root v-if="!state.off" v-bind="root"><P-Canvas /></P-Root>'],
    ['it is deactivated', '<KeepAlive><P-Picker v-if="!state.off" v-bind="root" /></KeepAlive>'],
    ['its popover closes', '<P-Popover v-bind="root" :open="!state.off" />'],
  ])('by pointer or key commits once when %s', async (_, template) => {
    for (const begin of [(canvas) => press(at(canvas)), () => commands.keys('down', 'ArrowUp')]) {
      const picker = mountTemplate(template, { value })
      await frame()
      inputOf(picker.part('canvas')).focus()
      await begin(picker.part('canvas'))
      picker.state.off = true
      await frame()
      expect(eventsOf(picker)).toEqual(['start', 'commit'])
      await release()
      await commands.keys('up', 'ArrowUp')
      expect(picker.commits).toEqual(picker.updates.slice(-1))
      picker.wrapper.unmount()
    }
  })

  test('of a gamma or a wedge has the same events', async () => {
    const gamma = mountTemplate(
      '<P-Root styling="vanilla"><P-SliderGamma v-bind="root" /></P-Root>',
      { value: 1 },
    )
    await press(at(gamma.part('slider'), 0.9))
    await keys('Escape')
    expect([gamma.state.value, ...gamma.edits]).toEqual([1, ['start', 1], ['cancel', 1]])
    const wedge = mountTemplate(
      '<WedgePicker width="200" v-bind="root" label="n" :rings="[[{ value: 1 }, { value: 2 }]]" />',
      { value: 1 },
    )
    await wedge.wrapper.findAll('[role=radio]')[1].trigger('click')
    expect(wedge.edits).toEqual([
      ['start', 1],
      ['commit', 2],
    ])
  })
})

test('a wedge takes the way back while a late parent has yet to answer', async () => {
  const { all, updates } = mountTemplate(
    '<WedgePicker v-bind="root" label="Size" :rings="[[{ value: 1 }, { value: 2 }]]" />',
    { value: 1, echo() {} },
  )
  for (const index of [1, 0]) all('wedge')[index].dispatchEvent(new MouseEvent('click'))
  await nextTick()
  expect(updates).toEqual([2, 1])
})

test('a wedge that the parent turned down can be chosen again at once', async () => {
  const { all, updates, commits } = mountTemplate(
    '<WedgePicker v-bind="root" label="Size" :rings="[[{ value: 1 }, { value: 2 }]]" />',
    { value: 1, echo() {} },
  )
  for (const index of [1, 1]) {
    all('wedge')[index].dispatchEvent(new MouseEvent('click'))
    await nextTick()
  }
  expect({ updates, commits }).toEqual({ updates: [2, 2], commits: [2, 2] })
})

test('a wedge without a listener shows each write at once', async () => {
  const { all, state } = mountTemplate(
    '<WedgePicker :model-value="state.value" label="Size" :rings="[[1, 2, 3].map((value) => ({ value }))]" />',
    { value: 1 },
  )
  for (const index of [1, 2]) all('wedge')[index].dispatchEvent(new MouseEvent('click'))
  state.value = 2
  await nextTick()
  expect(all('wedge').map(({ ariaChecked }) => ariaChecked)).toEqual(['false', 'true', 'false'])
})

test('a gamma’s next edit starts from the model, not from a value that was turned down', async () => {
  const { part, updates, edits } = mountTemplate(
    '<P-SliderGamma v-bind="root" style="width: 200px; height: 20px" />',
    { value: 1, echo() {} },
  )
  inputOf(part('slider')).focus()
  await keys('ArrowRight', 'ArrowRight')
  expect(updates).toEqual([1.01, 1.01])
  await press(at(part('slider'), 0.9))
  await keys('Escape')
  expect([updates.at(-1), edits.at(-1)]).toEqual([1, ['cancel', 1]])
})

describe('a parent that does not follow', () => {
  async function dragAlphaDown(options) {
    const picker = mountTemplate(`<form><P-Root v-bind="root" name="c">${COMMON}</P-Root></form>`, {
      value,
      ...options,
    })
    const alpha = picker.slider('alpha')
    await drag(...[0.8, 0.4, 0.05].map((x) => at(alpha, x)))
    await new Promise((resolve) => setTimeout(resolve, 1200))
    return [picker.field('alpha').value, new FormData(picker.wrapper.get('form').element).get('c')]
  }

  test('wins after the gesture, when it has answered before', async () => {
    const echo = (next, state) => (state.value = next.slice(7) < '80' ? '#3380CC80' : next)
    expect(await dragAlphaDown({ echo })).toEqual(['50', '#3380CC80'])
  })

  test('wins over a gamma that it clamps on commit', async () => {
    const { part, state } = mountTemplate(
      `<P-SliderGamma :model-value="state.value" style="width: 200px; height: 20px"
        @value-commit="state.value = Math.min($event, 2)" />`,
      { value: 1 },
    )
    for (const x of [0.8, 0.99]) await drag(at(part('slider'), x))
    expect(state.value).toBe(2)
    await expect.poll(() => inputOf(part('slider')).value).toBe('2')
  })

  test('is left alone when it has never answered, unless the root is controlled', async () => {
    expect((await dragAlphaDown({ echo() {} }))[0]).toBe('5')
    expect(await dragAlphaDown({ echo() {}, props: { controlled: true } })).toEqual(['100', value])
  })
})

test.each(['blue', 'red'])(
  'a draft goes to the layer it was typed over, not to a %s one',
  async (other) => {
    const { field, state, wrapper } = mountTemplate(
      `<P-Root v-model="state.layers[state.selected]" format="hex" styling="vanilla"><P-InputHex /></P-Root>
     <p @pointerdown="state.selected = 1">Layer</p>`,
      { data: { layers: ['red', other], selected: 0 } },
    )
    await type(field('hex'), '00ff00')
    await click(wrapper.get('p').element)
    expect(state.layers).toEqual(['#00FF00', other])
  },
)

describe('a picker in a gradient stop', () => {
  const css = 'linear-gradient(gold,blue)'
  const mountStop = () =>
    mountTemplate(
      '<G-Root v-bind="root"><G-Color><P-Canvas /><P-InputText /><P-Clear /></G-Color><G-Reverse /></G-Root>',
      { value: css },
    )

  test('gives back the very text on Escape, and commits nothing later', async () => {
    const gradient = mountStop()
    await press(at(gradient.part('canvas')))
    await keys('Escape')
    await release()
    await drag(at(thumbOf(gradient.part('canvas'))))
    expect([gradient.updates.slice(1), eventsOf(gradient)]).toEqual([[css], ['start', 'cancel']])
  })

  test('clears the stop to transparent', async () => {
    const { part, field, commits } = mountStop()
    await click(part('clear'))
    expect([commits, field('text').value]).toEqual([
      ['linear-gradient(transparent, blue)'],
      '#00000000',
    ])
  })
})

describe('the wheel', () => {
  test('scrolls the page past an untouched picker', async () => {
    const { part, updates } = mountTemplate(
      '<p style="height:200px" /><P-Picker v-bind="root" /><p style="height:2000px" />',
      { value },
    )
    await moveTo(at(part('canvas'), 0.5, -0.3))
    for (const reached of [50, 130, 210]) {
      await wheel()
      await expect.poll(() => scrollY).toBeGreaterThan(reached)
      // Long enough for the browser to aim the next wheel event anew.
      await new Promise((resolve) => setTimeout(resolve, 550))
    }
    expect(updates).toEqual([])
  })

  test.each([
    ['<P-Picker v-bind="root" :wheel="false" />', 0],
    ['<P-Popover v-bind="root" open :wheel="false" />', 0],
    [
      '<P-Popover v-bind="root" open><P-Canvas /><p style="flex:none;height:900px" /></P-Popover>',
      0,
    ],
    ['<P-Popover v-bind="root" open />', 1],
  ])('over %s makes %d changes', async (template, count) => {
    const { part, updates } = mountTemplate(template, { value })
    await frame()
    await hover(at(part('canvas'), 0.4))
    await wheel()
    expect(updates).toHaveLength(count)
  })
})

describe('what judges the color judges what is emitted:', () => {
  test('the contrast and its fix', async () => {
    const { part, state } = mountParts('<P-Contrast background="white" />', {
      value: 'hsv(0 0% 46.5%)',
      props: { format: 'hex' },
    })
    expect([part('ratio').textContent, part('level').textContent]).toEqual(['4.47', 'AA ✕'])
    for (const props of [
      { format: 'hex' },
      { format: 'hsl', precision: 0 },
      { format: 'oklch', precision: 1 },
    ]) {
      for (const color of ['hsv(0 0% 47%)', 'orange', '#7af', 'lime']) {
        Object.assign(state, { value: color, props })
        await nextTick()
        part('fix').click()
        await nextTick()
        expect(state.value).not.toBe(color)
        expect(contrastRatio(state.value, 'white')).toBeGreaterThanOrEqual(4.5)
      }
    }
  })

  test.each([
    ['var(--none, rgb(118.7 118.7 118.7))', { format: 'hex' }, '4.49'],
    ['var(--none, red)', { format: 'oklch', precision: 2 }, '3.99'],
    ['oklch(0.56 0 0)', { format: asWritten, precision: 1 }, '4.65'],
  ])('%s, which is the value as it stands', async (value, props, ratio) => {
    const { part } = mountParts('<P-Contrast background="white" /><P-GamutWarning />', {
      value,
      props,
    })
    await expect.poll(() => part('ratio').textContent).toBe(ratio)
    expect(part('gamut-warning')).toBeUndefined()
  })

  test('the gamut warning and its fix', async () => {
    const { part, color, state } = mountParts('<P-GamutWarning />', {
      props: { format: 'oklch', precision: 2 },
    })
    color.hex.value = '#FF0000'
    await nextTick()
    expect(inGamut(state.value)).toBe(false)
    await click(part('action'))
    expect([inGamut(state.value), part('gamut-warning')]).toEqual([true, undefined])
  })
})

describe('the first pick from transparent', () => {
  test.each(['<P-Picker v-bind="root" />', '<P-Popover v-bind="root" open />'])(
    'is opaque in %s',
    async (template) => {
      vi.stubGlobal(
        'EyeDropper',
        class {
          open = async () => ({ sRGBHex: '#177ee6' })
        },
      )
      const { part, field, state } = mountTemplate(template, { value: 'transparent' })
      await frame()
      for (const pick of [
        () => click(part('canvas')),
        () => click(part('dropper')),
        () => enter(field('hsv.v'), '50'),
      ]) {
        await pick()
        expect(state.value).toMatch(/^#\w{6}FF$/)
        state.value = 'transparent'
        await nextTick()
      }
      state.value = '#FF000000'
      await click(part('canvas'))
      expect(state.value).toMatch(/^#\w{6}00$/)
    },
  )

  test('keeps its alpha among parts of one’s own', async () => {
    const { part, state } = mountParts(COMMON, { value: 'transparent' })
    await click(part('canvas'))
    expect(state.value).toMatch(/^#(?!0{6})\w{6}00$/)
  })
})

test('a finger that rests elsewhere does not block a drag', async () => {
  const { part, commits } = mountParts(COMMON, { value })
  const resting = { x: 700, y: 600 }
  await touch('touchStart', resting)
  await touch('touchStart', resting, at(part('canvas')))
  await touch('touchEnd')
  expect(commits).toHaveLength(1)
})

test.each([
  ['d', 'KeyD'],
  ['Home', 'Home'],
])('Alt+%s is left to the browser', (key, code) => {
  const { part, updates } = mountParts(COMMON, { value })
  const event = new KeyboardEvent('keydown', {
    key,
    code,
    altKey: true,
    bubbles: true,
    cancelable: true,
  })
  expect([inputOf(part('slider')).dispatchEvent(event), updates]).toEqual([true, []])
})

test('the same message is announced again', async () => {
  const { part, wrapper } = mountParts('<P-Copy />', { value })
  const spoken = () => wrapper.element.querySelector('[aria-live]').firstChild
  await click(part('copy'))
  await expect.poll(() => spoken().textContent).toBe('Copied')
  const first = spoken()
  await click(part('copy'))
  await expect.poll(() => spoken() !== first && spoken().textContent).toBe('Copied')
})
