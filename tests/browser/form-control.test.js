import { describe, expect, test } from 'vitest'
import { at, click, drag, enter, frame, keys, type } from './support/input.js'
import { COMMON, mountTemplate } from './support/mount.js'
import { openPopover } from './support/popover.js'

const COLOR = '#3380CCFF'
const FILL_PARTS = `<template #color>${COMMON}<P-ModeSelect /></template>`
const ROOTS = [
  ['a root', (attributes) => `<P-Root ${attributes}>${COMMON}<P-ModeSelect /></P-Root>`, COLOR],
  ['ColorPicker', (attributes) => `<P-Picker ${attributes} />`, COLOR],
  ['the popover', (attributes) => `<P-Popover ${attributes} />`, COLOR],
  ['the field', (attributes) => `<P-Field ${attributes} />`, COLOR],
  [
    'a gradient',
    (attributes) =>
      `<G-Root ${attributes}><G-Stops /><G-Color>${COMMON}<P-ModeSelect /></G-Color></G-Root>`,
    'linear-gradient(#3380CC, red)',
  ],
  ['FillPicker', (attributes) => `<FillPicker ${attributes}>${FILL_PARTS}</FillPicker>`, COLOR],
  [
    'the fill popover',
    (attributes) => `<FillPickerPopover ${attributes}>${FILL_PARTS}</FillPickerPopover>`,
    'linear-gradient(#3380CC, red)',
  ],
]

describe.each(ROOTS)('%s', (_, template, value) => {
  function mountInForm(attributes = '', wrap = (html) => html) {
    const heard = []
    const native = []
    const on = Object.fromEntries(
      ['input', 'change', 'focus', 'blur'].map((name) => [
        name,
        (payload) => heard.push([name, payload instanceof Event ? undefined : payload]),
      ]),
    )
    const onNative = ({ type, target }) =>
      native.push([type, new FormData(target.form).get(target.name)])
    const control = mountTemplate(
      `<form @input="state.onNative" @change="state.onNative">
        ${wrap(template(`v-bind="root" v-on="state.on" name="c" ${attributes}`))}<button type="button" id="next">Next</button>
      </form>`,
      { value, data: { on, onNative } },
    )
    const element = () => control.wrapper.element.querySelector('[name=c]').parentElement
    return { ...control, heard, native, element }
  }

  test('is one control: one focus, one blur, and only its own values', async () => {
    const control = mountInForm()
    const { part, field, heard, native, updates, commits } = control
    if (part('trigger')) await openPopover(control)
    await drag(at(part('canvas')), at(part('canvas'), 0.2, 0.2))
    await enter(field('alpha'), '50')
    await control.wrapper.get('[data-part=mode-select]').setValue('rgb')
    document.querySelector('#next').scrollIntoView()
    await drag({ x: 850, y: 20 })
    const values = [
      ['input', updates[0]],
      ['input', updates[1]],
      ['change', commits[0]],
      ['input', updates[2]],
      ['change', commits[1]],
    ]
    expect(heard).toEqual([['focus', undefined], ...values, ['blur', undefined]])
    expect(native).toEqual(values)
  })

  test('takes focus by focus(), by autofocus and from its label', async () => {
    const { element, wrapper } = mountInForm(
      'id="c" autofocus',
      (html) => `<label for="c">Name</label>${html}`,
    )
    await frame()
    const first = document.activeElement
    expect(element().contains(first)).toBe(true)
    first.blur()
    wrapper.vm.$refs.picker.focus()
    expect(document.activeElement).toBe(first)
    first.blur()
    await click(wrapper.get('label').element)
    expect(element().contains(document.activeElement)).toBe(true)
  })

  test('inside a label, a press on a part does not activate it', async () => {
    const control = mountInForm('', (html) => `<label><input type="checkbox" />${html}</label>`)
    if (control.part('trigger')) await openPopover(control)
    await click(control.part('canvas'))
    expect([document.querySelector('[type=checkbox]').checked, control.commits.length]).toEqual([
      false,
      1,
    ])
    expect(control.part('canvas').contains(document.activeElement)).toBe(true)
  })

  test('is reset with its form, with no input or change', async () => {
    const control = mountInForm()
    if (control.part('trigger')) await openPopover(control)
    await click(control.part('canvas'))
    control.native.length = 0
    document.querySelector('form').reset()
    expect([control.state.value.toUpperCase(), control.native]).toEqual([value.toUpperCase(), []])
  })
})

test('a label around swatches focuses them, and picks none', async () => {
  const { wrapper, part, updates } = mountTemplate(
    '<label><b>Fill</b><P-Root v-bind="root"><P-Swatch value="red" /></P-Root></label>',
    { value: COLOR },
  )
  await click(wrapper.get('b').element)
  expect([document.activeElement, updates]).toEqual([part('swatch'), []])
})

test.each([
  ['<P-Popover v-bind="root" % />', 'trigger'],
  ['<P-Field v-bind="root" % />', 'field'],
  ['<FillPickerPopover v-bind="root" % />', 'trigger'],
  ['<P-Root v-bind="root"><P-Popover % /></P-Root>', 'trigger'],
  ['<P-Root v-bind="root"><P-InputHex % /></P-Root>', 'field'],
  ['<P-Root v-bind="root"><P-InputText % /></P-Root>', 'field'],
])('in %s, id and aria-* go to the %s, and the label names it', async (template, name) => {
  const { part } = mountTemplate(
    `<label for="c">Fill</label>${template.replace('%', 'id="c" aria-invalid="true"')}`,
    { value: COLOR },
  )
  await frame()
  const { id, ariaInvalid, ariaLabel, labels } = part(name)
  expect([id, ariaInvalid, ariaLabel, labels.length]).toEqual(['c', 'true', null, 1])
  expect(document.querySelectorAll('#c, [aria-invalid]')).toHaveLength(1)
})

test('a named input of the app’s own, inside a root, still reaches the form', async () => {
  const { wrapper, state } = mountTemplate(
    '<form @input="state.count++"><P-Root v-bind="root"><input name="title" /></P-Root></form>',
    { data: { count: 0 } },
  )
  await type(wrapper.get('input').element, 'x')
  await keys('Tab')
  expect(state.count).toBe(1)
})
