import { expect, test } from 'vitest'
import { click, enter, frame, keys, type } from './support/input.js'
import { mountTemplate } from './support/mount.js'

const mountField = (attributes = '', value = '#3380CC') =>
  mountTemplate(
    `<form @submit.prevent="state.submits++"><P-Field v-bind="root" format="hex" ${attributes} /><button>Send</button></form>`,
    { value, data: { submits: 0 } },
  )

test('applies any color on Enter or blur, and drops what is none', async () => {
  const { part, commits } = mountField()
  await type(part('field'), 'tomato')
  expect(commits).toEqual([])
  await keys('Tab')
  await enter(part('field'), 'color: rgb(0 128 128);')
  for (const text of ['nonsense', '']) await enter(part('field'), text)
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
