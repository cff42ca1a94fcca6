// Escape and a reset give the app its own value back, whole.
import { asWritten } from 'tintkit'
import { expect, test } from 'vitest'
import { at, drag, enter, frame, keys, press, release, type } from './support/input.js'
import { COMMON, mountTemplate } from './support/mount.js'
import { takeWarnings } from './support/warnings.js'

const PARTS = `${COMMON}<P-InputText />`
const COLOR = `<P-Root v-bind="root" name="c">${PARTS}</P-Root>`
const GRADIENT = '<G-Root v-bind="root" name="c"><G-Color /></G-Root>'
const FILL = '<FillPicker v-bind="root" name="c" style="--size: 4px" />'

const mountForm = (template, value, props) =>
  mountTemplate(`<form>${template}</form>`, { value, props })
const mountShaped = (value) => mountForm(COLOR, value, { format: asWritten })
const submitted = () => new FormData(document.querySelector('form')).get('c')

function reset() {
  document.querySelector('form').reset()
  return frame()
}

async function dragAndEscape({ part }) {
  await press(at(part('canvas'), 0.3, 0.3))
  await keys('Escape')
  await release()
}

test.each([
  ['brand-500', COLOR, { warns: true }],
  [{ x: 1 }, COLOR, { warns: true, text: '{"x":1}' }],
  ['red', COLOR, { format: asWritten }],
  [
    { h: 210.123, s: 33.333, l: 41.777 },
    COLOR,
    { format: asWritten, text: 'hsl(210.1, 33.3%, 41.8%)' },
  ],
  ['', GRADIENT],
  ['linear-gradient(var(--a), red)', GRADIENT, { warns: true }],
  ['linear-gradient(gold,blue)', GRADIENT, { text: 'linear-gradient(gold, blue)' }],
  ['url(a.png)', FILL, { warns: true }],
  ['var(--size)', FILL, { warns: true }],
  [7, FILL, { warns: true, text: '7' }],
  ['conic-gradient(gold,blue)', FILL],
])('Escape and a reset give %j back', async (value, template, { format, warns, text } = {}) => {
  const picker = mountForm(template, structuredClone(value), format && { format })
  const held = () => [picker.state.value, submitted()]
  const atMount = [value, text ?? value]
  await frame()
  expect(held()).toEqual(atMount)
  await dragAndEscape(picker)
  expect(held()).toEqual(atMount)
  await drag(at(picker.part('canvas'), 0.8, 0.2))
  expect(picker.state.value).not.toEqual(value)
  await reset()
  expect(held()).toEqual(atMount)
  expect(takeWarnings()).toHaveLength(warns ? 3 : 0)
})

test('a reset reads the model with a format that came after mount', async () => {
  const picker = mountForm(COLOR, { r: 10, g: 20, b: 30 })
  picker.state.props.format = asWritten
  await enter(picker.field('text'), 'red')
  await reset()
  expect([picker.state.value, submitted()]).toEqual([{ r: 10, g: 20, b: 30 }, 'rgb(10, 20, 30)'])
  expect(takeWarnings()).toHaveLength(1)
})

test('a reset undoes changes that the app made inside its object', async () => {
  const picker = mountShaped({ r: 10, g: 20, b: 30 })
  await dragAndEscape(picker)
  for (const red of [100, 200]) {
    picker.state.value.r = red
    await frame()
    await reset()
    expect(picker.state.value).toEqual({ r: 10, g: 20, b: 30 })
  }
})

test.each([
  [
    { r: 1, g: 2, b: 30, name: 'old' },
    { r: 255, g: 105, b: 0, name: 'new' },
  ],
  ['#123456', 0xff6900],
])('after an edit of %j, Escape keeps the parent’s %j of the same color', async (value, next) => {
  const picker = mountShaped(value)
  await enter(picker.field('text'), '#ff6900')
  picker.state.value = structuredClone(next)
  await dragAndEscape(picker)
  expect(picker.state.value).toEqual(next)
})

test.each([
  ['a reset', reset, '#3380cc'],
  ['a write to `color`', ({ color }) => (color.hex.value = '#000'), '#000000'],
  ['an unreadable model', ({ state }) => (state.value = 'junk'), 'junk'],
])('%s drops a draft', async (_, write, value) => {
  const picker = mountShaped('#3380cc')
  await type(picker.field('text'), 'red')
  await write(picker)
  await keys('Tab')
  expect(picker.state.value).toBe(value)
  expect(takeWarnings()).toHaveLength(value === 'junk' ? 1 : 0)
})

test('a field shows the unreadable text that it submits, also after a good color', async () => {
  const picker = mountForm('<P-Field v-bind="root" name="c" />', 'red')
  picker.state.value = 'junk'
  await frame()
  expect([picker.part('field').value, submitted()]).toEqual(['junk', 'junk'])
  expect(takeWarnings()).toHaveLength(1)
})

test('a write to a gradient drops the draft of a stop’s position', async () => {
  const picker = mountForm(
    '<G-Root v-bind="root"><G-Position /></G-Root>',
    'linear-gradient(red, blue)',
  )
  await type(picker.part('field'), '40')
  picker.state.value = 'linear-gradient(gold, teal)'
  await keys('Tab')
  expect(picker.updates).toEqual([])
  await enter(picker.part('field'), '40')
  expect(picker.updates).toEqual([expect.stringContaining('gold 40%')])
})
