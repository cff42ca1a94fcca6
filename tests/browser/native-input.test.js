// Each scenario runs on a native text input and on every root. What the form, the focus and the
// accessibility tree show is read at once, and has to be the same.
import { describe, expect, onTestFinished, test } from 'vitest'
import { nextTick } from 'vue'
import { accessibleOf } from './support/accessible.js'
import { keys, type } from './support/input.js'
import { mountTemplate } from './support/mount.js'
import { takeWarnings } from './support/warnings.js'

const COLORS = ['#3380CCFF', '#FF6900FF']
const GRADIENTS = ['linear-gradient(red, blue)', 'linear-gradient(gold, teal)']

const NATIVE = {
  markup: (attributes) =>
    `<input ${attributes} :defaultValue.prop="state.first" v-model="state.value" pattern="#.*" ref="picker" />`,
  values: COLORS,
}

const root = (tag, values, content = '') => ({
  markup: (attributes) => `<${tag} v-bind="root" ${attributes}>${content}</${tag}>`,
  values,
})

const ROOTS = {
  'the field': root('P-Field', COLORS),
  'the popover': root('P-Popover', COLORS),
  ColorPicker: root('P-Picker', COLORS),
  'a root': root('P-Root', COLORS, '<P-InputText /><P-SliderHue />'),
  'a gradient': root('G-Root', GRADIENTS, '<G-Stops /><G-Color />'),
  FillPicker: root('FillPicker', GRADIENTS),
  'the fill popover': root('FillPickerPopover', GRADIENTS),
}

/** `page` has `CONTROL` where the control goes. */
function mountControl({ markup, values }, page, attributes, { value = values[0], host } = {}) {
  const { wrapper, state } = mountTemplate(
    page.replace('CONTROL', markup(`name="c" ${attributes}`)),
    { value, host, data: { first: value, submits: 0 } },
  )
  const form = () => wrapper.element.closest('form') ?? wrapper.element.querySelector('form')
  return {
    wrapper,
    state,
    form,
    /** The form's value, by its place among the control's two, or else as it is. */
    submitted() {
      const text = new FormData(form()).get('c')
      return values.includes(text) ? values.indexOf(text) : text
    },
    async change() {
      state.value = values[1]
      await nextTick()
    },
  }
}

const resetIn = (page, attributes = '') =>
  async function reset(control) {
    const { form, submitted, change } = mountControl(control, page, attributes)
    await change()
    const before = submitted()
    form().reset()
    return [before, submitted()]
  }

const validityOf = (value) =>
  async function validate(control) {
    const { form, change } = mountControl(control, '<form>CONTROL</form>', 'required', { value })
    await nextTick()
    const isValid = form().reportValidity()
    const focused = document.activeElement
    const { name, isIgnored } = await accessibleOf(focused)
    const seen = {
      isValid,
      isInForm: form().contains(focused),
      isNamed: !!name || control === NATIVE,
      isIgnored,
    }
    await change()
    takeWarnings()
    return { ...seen, isValidLater: form().checkValidity() }
  }

async function insertLater(control, outer) {
  const host = document.createElement('div')
  const mounted = mountControl(control, 'CONTROL', '', { host })
  const page = Object.assign(document.createElement('div'), { innerHTML: outer })
  document.body.append(page)
  onTestFinished(() => page.remove())
  page.querySelector('p').append(host)
  await nextTick()
  return mounted
}

const isUsable = ({ wrapper }) =>
  !wrapper.element.querySelector('[data-disabled]') &&
  !wrapper.element.querySelector('[name=c]').matches(':not([type=hidden]):disabled')

const BLOCKED = {
  isValid: false,
  isInForm: true,
  isNamed: true,
  isIgnored: false,
  isValidLater: true,
}

/** Each has what the native input shows, so that a scenario which shows nothing cannot pass. */
const SCENARIOS = [
  ['a reset', resetIn('<form>CONTROL</form>'), [1, 0]],
  ['a reset that is stopped', resetIn('<form @reset.stop>CONTROL</form>'), [1, 0]],
  ['a reset that is prevented', resetIn('<form @reset.prevent>CONTROL</form>'), [1, 1]],
  [
    'a reset that is prevented above',
    resetIn('<div @reset.prevent><form>CONTROL</form></div>'),
    [1, 1],
  ],
  ['a form elsewhere', resetIn('<form id="f"></form>CONTROL', 'form="f"'), [1, 0]],
  ['required and empty', validityOf(''), BLOCKED],
  ['required and unreadable', validityOf('banana'), BLOCKED],
  [
    'disabled, readonly and in a disabled fieldset',
    async (control) => {
      const seen = []
      for (const [page, attributes] of [
        ['<form>CONTROL</form>', 'disabled'],
        ['<form>CONTROL</form>', 'readonly'],
        ['<form><fieldset disabled>CONTROL</fieldset></form>', ''],
      ]) {
        const { form, submitted } = mountControl(control, page, `required ${attributes}`, {
          value: '',
        })
        await nextTick()
        seen.push([submitted(), form().checkValidity()])
      }
      return seen
    },
    [
      [null, true],
      ['', true],
      [null, true],
    ],
  ],
  [
    'mounted detached, then put in a form',
    async (control) => {
      const { form, submitted, change } = await insertLater(control, '<form><p></p></form>')
      await change()
      form().reset()
      return submitted()
    },
    0,
  ],
  [
    'mounted detached, then put in a disabled fieldset',
    async (control) => {
      const mounted = await insertLater(
        control,
        '<form><fieldset disabled><p></p></fieldset></form>',
      )
      await nextTick()
      const wasUsable = isUsable(mounted)
      mounted.form().firstChild.disabled = false
      await nextTick()
      await nextTick()
      return [wasUsable, isUsable(mounted)]
    },
    [false, true],
  ],
]

describe.each(SCENARIOS)('%s', (_, run, expected) => {
  test.each(Object.entries({ 'a native input': NATIVE, ...ROOTS }))('%s', async (_, control) => {
    expect(await run(control)).toEqual(expected)
  })
})

describe.each([
  ['a native input', '<input :defaultValue.prop="state.value" ATTRIBUTES />'],
  ['the field', '<P-Field v-bind="root" ATTRIBUTES />'],
])('%s', (_, markup) => {
  function mountIn(page, attributes) {
    const html = page.replace('CONTROL', markup.replace('ATTRIBUTES', attributes))
    const mounted = mountTemplate(html, { value: COLORS[0], data: { submits: 0 } })
    return { ...mounted, input: mounted.wrapper.element.querySelector('input') }
  }

  test.each([
    ['<form id="f" @submit.prevent="state.submits++"><button /></form>CONTROL', 'form="f"'],
    ['<form @submit.prevent="state.submits++">CONTROL</form>', 'name="c" required'],
  ])('Enter submits %s with %s', async (page, attributes) => {
    const { input, state } = mountIn(page, attributes)
    input.focus()
    await keys('Enter')
    expect(state.submits).toBe(1)
  })

  test.each(['', 'name="c"'])('a reset drops half-typed text, with "%s"', async (attributes) => {
    const { input } = mountIn('<form>CONTROL</form>', attributes)
    await type(input, '#12')
    input.form.reset()
    expect(input.value).toBe(COLORS[0])
    await keys('Tab')
    expect(input.value).toBe(COLORS[0])
  })

  test('a script that submits gets what is half typed', async () => {
    const { input } = mountIn('<form @submit.prevent>CONTROL</form>', 'name="c"')
    let sent
    input.form.addEventListener('submit', () => (sent = new FormData(input.form).get('c')))
    await type(input, COLORS[1])
    input.form.requestSubmit()
    expect(sent).toBe(COLORS[1])
  })

  test('its label names it, and it is the one that is required', async () => {
    const { input } = mountIn('<form><label>Brand CONTROL</label></form>', 'required')
    await nextTick()
    const { role, name, states } = await accessibleOf(input)
    expect([role, name.trim(), states.required, input.required]).toEqual([
      'textbox',
      'Brand',
      true,
      true,
    ])
  })
})

test('a required root does not keep Enter in another input from submitting', async () => {
  const { wrapper, state } = mountTemplate(
    '<form @submit.prevent="state.submits++"><input id="title" /><P-Popover v-bind="root" name="c" required /></form>',
    { value: 'red', data: { submits: 0 } },
  )
  wrapper.get('#title').element.focus()
  await keys('Enter')
  expect(state.submits).toBe(1)
})

test.each(['P-InputHex', 'P-InputText', 'P-InputRGB'])(
  'a reset drops the half-typed text of %s',
  async (part) => {
    const { wrapper, commits } = mountTemplate(
      `<form><P-Root v-bind="root"><${part} /></P-Root></form>`,
      { value: 'teal' },
    )
    const input = wrapper.get('input').element
    const before = input.value
    await type(input, '123')
    input.form.reset()
    expect(input.value).toBe(before)
    await keys('Tab')
    expect(commits).toEqual([])
  },
)

test('focus() and an opening popover pass over a part that is hidden', async () => {
  const parts =
    '<div hidden><P-InputHex /></div><P-SliderHue style="visibility:hidden" /><P-InputText />'
  const { wrapper, all, part } = mountTemplate(
    `<P-Root v-bind="root">${parts}</P-Root><P-Popover styling="vanillacss">${parts}</P-Popover>`,
  )
  wrapper.vm.$refs.picker.focus()
  expect(document.activeElement).toBe(all('field', 'text')[0])
  part('trigger').click()
  await expect.poll(() => document.activeElement === all('field', 'text')[1]).toBe(true)
})
