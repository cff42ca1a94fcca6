import { expect, test } from 'vitest'
import { nextTick } from 'vue'
import {
  at,
  click,
  distance,
  drag,
  enter,
  keys,
  moveTo,
  press,
  release,
  type,
} from './support/input.js'
import { mountTemplate } from './support/mount.js'
import { takeWarnings } from './support/warnings.js'

const PARTS = [
  'Preview',
  'Stops',
  'Type',
  'Angle',
  'Center',
  'Position',
  'Space',
  'Hue',
  'Add',
  'Remove',
  'Reverse',
]
  .map((name) => `<G-${name} />`)
  .join('')

function mountGradient(value = 'linear-gradient(to right, red, lime 30%, blue 60%)', options) {
  const picker = mountTemplate(
    `<G-Root v-bind="root">${PARTS}<G-Color><P-SliderAlpha /><P-InputText /></G-Color></G-Root>`,
    { value, ...options },
  )
  const stop = (id) => picker.wrapper.element.querySelector(`[data-stop="${id}"]`)
  const choose = (name, option) => picker.wrapper.get(`[data-part=${name}-select]`).setValue(option)
  return { ...picker, stop, choose, bar: picker.part('stops') }
}

test('emits nothing on mount, on a selection, or for the parent’s write', async () => {
  const { stop, state, updates, commits, field } = mountGradient()
  await click(stop(1))
  state.value = 'linear-gradient(red, teal, blue)'
  await nextTick()
  expect([updates, commits, field('text').value]).toEqual([[], [], '#008080'])
})

test.each([
  ['at once', undefined],
  [
    'late and re-cased',
    (value, state) => setTimeout(() => (state.value = value.toUpperCase()), 60),
  ],
])(
  'a stop dragged past its neighbor keeps its color, selection and focus, with echoes %s',
  async (_, echo) => {
    const { stop, bar, commits, field } = mountGradient(undefined, { echo })
    const thumb = stop(1)
    await press(at(thumb))
    for (const x of [0.5, 0.7, 0.4, 0.9, 0.8]) {
      await moveTo(at(bar, x))
      expect(distance(at(thumb), at(bar, x))).toBeLessThan(1)
    }
    await release()
    expect(commits).toEqual(['linear-gradient(to right, red 0%, blue 60%, lime 80%)'])
    expect([
      thumb.dataset.selected,
      document.activeElement.parentElement,
      field('text').value,
    ]).toEqual(['', thumb, '#00FF00'])
    await keys('Shift+ArrowLeft', 'Shift+ArrowLeft', 'Shift+ArrowLeft')
    expect([commits.at(-1), document.activeElement.parentElement]).toEqual([
      'linear-gradient(to right, red 0%, lime 50%, blue 60%)',
      thumb,
    ])
  },
)

test('pressing the bar adds a stop and drags it; Escape takes it back, and Delete removes one', async () => {
  const { bar, state, commits, stop } = mountGradient('linear-gradient(black, white)')
  await press(at(bar, 0.5))
  await keys('Escape')
  await release()
  expect([state.value, commits]).toEqual(['linear-gradient(black, white)', []])
  await drag(at(bar, 0.2), at(bar, 0.4))
  expect(commits).toEqual(['linear-gradient(black 0%, #333333 40%, white 100%)'])
  await keys('Delete', 'Delete')
  expect([commits.slice(1), document.activeElement.parentElement]).toEqual([
    ['linear-gradient(black 0%, white 100%)'],
    stop(0),
  ])
})

test('the nested picker edits the selected stop, in its notation', async () => {
  const { stop, field, slider, commits } = mountGradient('linear-gradient(red, oklch(0.7 0.3 150))')
  await type(field('text'), 'navy')
  await click(stop(1))
  await drag(at(slider('alpha'), 0.3), at(slider('alpha'), 0.5))
  expect(commits).toEqual([
    'linear-gradient(#000080, oklch(0.7 0.3 150))',
    'linear-gradient(#000080, oklch(0.7 0.3 150 / 0.5))',
  ])
})

test('the fields, selects and buttons each commit once', async () => {
  const { field, choose, part, commits } = mountGradient('linear-gradient(to right, red, blue)')
  expect([field('angle').value, field('centerX'), part('hue-select')]).toEqual([
    '90',
    undefined,
    undefined,
  ])
  await enter(field('angle'), '45°')
  await enter(field('stopPosition'), '10')
  await choose('type', 'repeating-conic')
  await enter(field('centerY'), '25')
  await choose('space', 'oklch')
  await choose('hue', 'increasing')
  for (const name of ['reverse', 'add', 'remove']) await click(part(name))
  expect(commits).toHaveLength(9)
  expect(commits.at(-1)).toBe(
    'repeating-conic-gradient(from 45deg at 50% 25% in oklch decreasing hue, blue 10%, red 100%)',
  )
  expect(getComputedStyle(part('gradient-preview')).backgroundImage).toContain(
    'repeating-conic-gradient(from 45deg',
  )
})

test('lengths and a radial size are shown and kept', async () => {
  const { stop, bar, field, state, updates } = mountGradient(
    'radial-gradient(circle 5em at 3px 4px, red, lime 2em, blue)',
  )
  await drag(at(stop(1)), at(bar, 0.8))
  await click(stop(1))
  expect([
    updates,
    field('stopPosition').value,
    field('stopPosition').disabled,
    field('centerX').disabled,
  ]).toEqual([[], '2em', true, true])
  await enter(field('text'), 'white')
  expect(state.value).toBe('radial-gradient(circle 5em at 3px 4px, red, #FFFFFF 2em, blue)')
})

test('what cannot be read fires invalid, and nothing is lost', async () => {
  const { state, invalid, updates, wrapper } = mountGradient()
  const before = wrapper.html()
  state.value = 'linear-gradient(var(--a), blue)'
  await nextTick()
  expect(invalid).toEqual([{ value: state.value, reason: expect.stringContaining('var(--a)') }])
  expect([updates, wrapper.html(), takeWarnings().length]).toEqual([[], before, 1])
})

test('right to left, the bar is mirrored', async () => {
  const { bar, stop, commits } = mountGradient('linear-gradient(black, white)', {
    props: { dir: 'rtl' },
  })
  await drag(at(bar, 0.8))
  expect(commits).toEqual(['linear-gradient(black 0%, #333333 20%, white 100%)'])
  expect(distance(at(stop(2)), at(bar, 0.8))).toBeLessThan(1)
})

test.each(['disabled', 'readonly'])('%s stops every part', async (prop) => {
  const { bar, stop, part, updates, slider } = mountGradient(undefined, { props: { [prop]: true } })
  await drag(at(stop(1)), at(bar, 0.9))
  await keys('Delete')
  for (const target of [bar, slider('alpha'), part('add'), part('reverse')]) await click(target)
  expect([updates, part('type-select').disabled]).toEqual([[], true])
})

test('a button announces the stop that it leaves selected, unless it did nothing', async () => {
  const { part, announcement } = mountTemplate(
    `<G-Root v-bind="root">
      <G-Add /><G-Remove /><G-Reverse />
    </G-Root>`,
    { value: 'linear-gradient(white, black)' },
  )
  part('remove').click()
  await nextTick()
  expect(announcement()).toBe('')
  await click(part('reverse'))
  expect(announcement()).toBe('Stop 2, 100%, white')
  await click(part('add'))
  expect(announcement()).toMatch(/^Stop 2, 50%, .*gray$/)
  await click(part('remove'))
  expect(announcement()).toBe('Stop 1, 0%, black')
})
