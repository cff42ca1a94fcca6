import de from 'tintkit/locales/de'
import { describe, expect, test } from 'vitest'
import { accessibleOf } from './support/accessible.js'
import { click, enter, frame, keys, type } from './support/input.js'
import { mountParts, mountTemplate } from './support/mount.js'
import { takeWarnings } from './support/warnings.js'

const mountField = (attributes = '', value = '#3380CC') =>
  mountTemplate(
    `<form @submit.prevent="state.submits++"><P-Field v-bind="root" format="hex" ${attributes} /><button>Send</button></form>`,
    { value, data: { submits: 0 } },
  )

test('applies any color on Enter or blur, and goes back when it is emptied', async () => {
  const { part, commits } = mountField()
  await type(part('field'), 'tomato')
  expect(commits).toEqual([])
  await keys('Tab')
  await enter(part('field'), 'color: rgb(0 128 128);')
  await enter(part('field'), '')
  expect([commits, part('field').value]).toEqual([['#FF6347', '#008080'], '#008080'])
})

test('Enter submits the form only when there is nothing to apply', async () => {
  const { part, state } = mountField()
  await enter(part('field'), 'red')
  expect(state.submits).toBe(0)
  await keys('Enter')
  expect(state.submits).toBe(1)
})

test('Alt+Down opens it, and Escape comes back to the text', async () => {
  const { part } = mountField()
  part('field').focus()
  await keys('Alt+ArrowDown')
  await expect.poll(() => part('canvas')?.contains(document.activeElement)).toBe(true)
  await keys('Escape')
  expect([part('popover'), document.activeElement]).toEqual([undefined, part('field')])
})

test('clearable empties it by its button and by deleting the text', async () => {
  const { part, commits } = mountField('clearable required placeholder="None"')
  await click(part('clear'))
  const { value, placeholder, ariaRequired } = part('field')
  expect([value, placeholder, ariaRequired, part('clear')]).toEqual(['', 'None', 'true', undefined])
  expect([document.activeElement, document.querySelector('form').checkValidity()]).toEqual([
    part('field'),
    false,
  ])
  await enter(part('field'), 'red')
  await enter(part('field'), '')
  expect(commits).toEqual([null, '#FF0000', null])
})

test('aria-invalid shows on the border', async () => {
  const { part, state } = mountField(':aria-invalid="state.isWrong"')
  const border = () => getComputedStyle(part('box')).borderColor
  const before = border()
  state.isWrong = true
  await frame()
  expect([before === border(), border()]).toEqual([false, 'rgb(231, 0, 11)'])
})

describe('text that is no color', () => {
  async function mountRefused(text = '#ff69O0', attributes = '') {
    const field = mountField(`name="c" ${attributes}`)
    await type(field.part('field'), text)
    await click(document.querySelector('form > button'))
    return { ...field, input: field.part('field') }
  }

  test.each([
    ['#ff69O0', 'Not a color'],
    ['var(--missing)', 'Not a color'],
    ['transparent', 'The color cannot be transparent'],
  ])('%s stays on show, is invalid and is not submitted', async (text, message) => {
    // The code for tokens has to be here before the click.
    await enter(mountField().part('field'), 'var(--none, teal)')
    await expect.poll(() => document.querySelector('input').value).toBe('#008080')
    document.querySelector('form').remove()

    const { input, state, invalid, updates, announcement } = await mountRefused(text)
    await keys('Enter')
    const { description, states } = await accessibleOf(input)
    expect([
      input.value,
      input.validationMessage,
      description,
      announcement(),
      states.invalid,
    ]).toEqual([text, message, message, message, 'true'])
    expect([state.submits, updates, invalid.map(({ value }) => value)]).toEqual([0, [], [text]])
    takeWarnings()
  })

  test('is told of in the language of the labels', async () => {
    const { input, state } = await mountRefused()
    state.props.labels = de
    await frame()
    expect(input.validationMessage).toBe(de.notAColor)
  })

  test.each([
    ['Escape', () => keys('Escape'), '#3380CC'],
    ['Ctrl+Z', () => keys('Control+z'), '#3380CC'],
    ['a write', ({ state }) => (state.value = '#008080'), '#008080'],
    ['a reset', ({ input }) => input.form.reset(), '#3380CC'],
    ['the old text', ({ input }) => enter(input, '#3380CC'), '#3380CC'],
    ['a color', ({ input }) => enter(input, 'red'), '#FF0000'],
  ])('is cleared by %s', async (_, act, text) => {
    const field = await mountRefused()
    const { input } = field
    input.focus()
    await act(field)
    await frame()
    expect([input.value, input.form.checkValidity(), input.ariaInvalid]).toEqual([text, true, null])
  })

  test('holds back a submit by script', async () => {
    const { part, state } = mountField()
    await type(part('field'), 'nonsense')
    part('field').form.requestSubmit()
    expect(state.submits).toBe(0)
  })

  test.each([
    ['<P-InputHex />', 'Not a color'],
    ['<P-InputText />', 'Not a color'],
    ['<P-InputRGB />', 'Not a number'],
    ['<P-InputCMYK />', 'Not a number'],
  ])('is dropped and announced by %s', async (input, message) => {
    const { part, updates, invalid, announcement } = mountParts(input, { value: 'teal' })
    const before = part('field').value
    await enter(part('field'), 'junk')
    expect([part('field').value, announcement(), updates, invalid]).toEqual([
      before,
      message,
      [],
      [],
    ])
  })
})

test('without alpha, a transparent swatch is refused, and a translucent one is made opaque', async () => {
  const { all, updates, invalid } = mountParts(
    '<P-Swatch value="transparent" /><P-Swatch value="#ff000080" />',
    { value: 'teal', props: { format: 'hex' } },
  )
  for (const swatch of all('swatch')) await click(swatch)
  expect([updates, invalid.length]).toEqual([['#FF0000'], 1])
  expect(takeWarnings()).toHaveLength(1)
})

test('Ctrl+Z undoes what the field rewrote or cleared, until the app writes', async () => {
  const { part, state } = mountTemplate('<P-Field v-bind="root" clearable />', { value: 'tomato' })
  await enter(part('field'), 'rgb(0 128 128)')
  await click(part('clear'))
  const seen = []
  for (const key of ['z', 'z', 'Shift+z', 'y', 'z']) {
    await keys(`Control+${key}`)
    seen.push([state.value, part('field').value])
  }
  const teal = ['#008080', '#008080']
  expect(seen).toEqual([teal, ['tomato', 'tomato'], teal, [null, ''], teal])
  state.value = 'gold'
  await keys('Control+z')
  expect([state.value, part('field').value]).toEqual(['gold', 'gold'])
})

test.each([
  '<label for="c">Brand</label><P-Field v-bind="root" id="c" clearable />',
  '<label><div><b>Brand</b><P-Field v-bind="root" clearable /></div></label>',
  '<b id="l">Brand</b><P-Field v-bind="root" aria-labelledby="l" clearable />',
  '<P-Field v-bind="root" aria-label="Brand" clearable />',
])('the buttons say whose they are in %s', async (template) => {
  const { part } = mountTemplate(template, { value: 'red' })
  await frame()
  const names = []
  for (const name of ['field', 'clear', 'trigger'])
    names.push((await accessibleOf(part(name))).name)
  expect(names).toEqual(['Brand', 'Clear color: Brand', 'Choose a color: Brand'])
})

test('outside a form Enter is not prevented, yet clicks no button that a commit has focused', async () => {
  const { part, state } = mountTemplate(
    `<p @keydown="state.isPrevented = $event.defaultPrevented">
      <P-Field v-bind="root" @change="$refs.next.focus()" /><button ref="next" @click="state.clicks++" />
    </p>`,
    { value: 'red', data: { clicks: 0 } },
  )
  await enter(part('field'), 'teal')
  expect([state.isPrevented, state.clicks]).toEqual([false, 0])
  await keys('Enter')
  expect(state.clicks).toBe(1)
})

test('Tab applies the text before a host hears the key, and stays inside the popover', async () => {
  const { part, state } = mountTemplate(
    `<div @keydown.tab="state.heard.push(state.value)"><P-Field v-bind="root"><P-SliderHue /><P-InputText /></P-Field></div>`,
    { value: '#ff0000', data: { heard: [] } },
  )
  await type(part('field'), 'teal')
  await keys('Tab', 'Enter')
  await expect.poll(() => part('slider')?.contains(document.activeElement)).toBe(true)
  await keys('Tab', 'Shift+Tab', 'Tab')
  expect(state.heard).toEqual(['#008080'])
  await keys('Tab')
  expect(state.heard).toHaveLength(2)
})
