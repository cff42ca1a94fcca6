import { describe, expect, test } from 'vitest'
import { ref, watch } from 'vue'
import { accessibleOf } from './support/accessible.js'
import { click, enter, frame, keys, type } from './support/input.js'
import { mountParts, mountTemplate } from './support/mount.js'

/** Keeps a copy of its model and answers a tick late, as shadcn-vue's `Input` does. */
const LateInput = {
  props: ['modelValue'],
  emits: ['update:modelValue'],
  setup(props, { emit }) {
    const text = ref(props.modelValue)
    watch(
      () => props.modelValue,
      (next) => (text.value = next),
    )
    watch(text, (next) => next !== props.modelValue && emit('update:modelValue', next))
    return { text }
  },
  template: '<input v-model="text" />',
}

const WrappedInput = {
  props: ['modelValue'],
  emits: ['update:modelValue'],
  inheritAttrs: false,
  template: `<span><input v-bind="$attrs" :value="modelValue" @input="$emit('update:modelValue', $event.target.value)" /></span>`,
}

const CHILDREN = [
  '<input />',
  '<component :is="state.own().LateInput" />',
  '<component :is="state.own().WrappedInput" />',
]
const data = { own: () => ({ LateInput, WrappedInput }) }

describe.each(CHILDREN)('%s', (child) => {
  test.each([
    [
      `<P-Root v-bind="root" format="hex"><P-InputText as-child>${child}</P-InputText></P-Root>`,
      '#3380CC',
      'Color value',
      'f80',
      '#FF8800',
      '#FF8800',
    ],
    [
      `<P-Root v-bind="root" format="hex"><P-InputChannel channel="rgb.r" as-child>${child}</P-InputChannel></P-Root>`,
      '51',
      'Red',
      '300',
      '255',
      '#FF80CC',
    ],
    [
      `<P-Field v-bind="root" plain><template #input>${child}</template></P-Field>`,
      '#3380CC',
      'Color value',
      'f80',
      '#FF8800',
      '#FF8800',
    ],
  ])('is the field of %s', async (template, first, name, typed, shown, value) => {
    const { wrapper, commits } = mountTemplate(template, { value: '#3380CC', data })
    const input = wrapper.get('input').element
    expect([input.value, (await accessibleOf(input)).name]).toEqual([first, name])
    await click(input)
    input.select()
    await keys(...typed)
    expect([input.value, commits]).toEqual([typed, []])
    await keys('Enter')
    expect([input.value, commits]).toEqual([shown, [value]])
    await type(input, '1')
    await keys('Escape')
    expect([input.value, commits.length]).toEqual([shown, 1])
  })

  test('validates for the field, whose slot gets the message', async () => {
    const { wrapper } = mountTemplate(
      `<form><P-Field v-bind="root"><template #input="{ message }">${child.replace('/>', ':title="message" />')}</template></P-Field></form>`,
      { value: 'red', data },
    )
    const input = wrapper.get('input').element
    await enter(input, 'junk')
    expect([input.value, input.title, input.form.checkValidity()]).toEqual([
      'junk',
      'Not a color',
      false,
    ])
  })
})

test('a child keeps its own name and listeners', async () => {
  const { wrapper, state } = mountParts(
    '<P-InputText as-child><input aria-label="Ink" @input="state.inputs++" /></P-InputText>',
    { data: { inputs: 0 } },
  )
  const input = wrapper.get('input').element
  await type(input, 'r')
  expect([input.ariaLabel, state.inputs]).toEqual(['Ink', 1])
})

test('plain drops the box, and fills its host', () => {
  const { part } = mountTemplate('<div style="width:333px"><P-Field v-bind="root" plain /></div>')
  const { borderWidth, backgroundColor, width } = getComputedStyle(part('box'))
  expect([borderWidth, backgroundColor, width]).toEqual(['0px', 'rgba(0, 0, 0, 0)', '333px'])
})

test.each(['Hex', 'Text', 'RGB', 'HSL', 'HSB', 'OKLCH', 'CMYK', 'Channel channel="rgb.r"'])(
  'Input%s is blank under a placeholder while the model is empty',
  async (input) => {
    const { all, state } = mountParts(`<P-Input${input} :placeholder="state.hint" />`, {
      value: null,
    })
    const texts = () => all('field').map(({ value }) => value)
    const released = texts()
    expect(released.every(Boolean)).toBe(input !== 'Text')
    state.hint = 'Mixed'
    await frame()
    expect([texts().join(''), all('field')[0].placeholder, all('field')[0].ariaValueNow]).toEqual([
      '',
      'Mixed',
      null,
    ])
    // The default color's own text is a change too.
    await enter(all('field')[0], released[0] || 'red')
    expect([state.value === null, texts().every(Boolean)]).toEqual([false, true])
  },
)
