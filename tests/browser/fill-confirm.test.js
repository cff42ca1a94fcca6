import { expect, test } from 'vitest'
import { at, click, drag, enter, keys } from './support/input.js'
import { mountTemplate } from './support/mount.js'
import { openPopover } from './support/popover.js'

const START = 'linear-gradient(red, blue)'
const PASTED = 'radial-gradient(gold, teal)'

async function mountPasted() {
  const previews = []
  const fill = mountTemplate(
    '<FillPickerPopover v-bind="root" confirm name="fill" @preview="state.onPreview" />',
    { value: START, data: { onPreview: (value) => previews.push(value) } },
  )
  await openPopover(fill)
  await navigator.clipboard.writeText(PASTED)
  await keys('ControlOrMeta+v')
  await expect.poll(() => previews).toEqual([PASTED])
  expect([fill.updates, document.querySelector('[name=fill]').value]).toEqual([[], START])
  return { ...fill, previews }
}

test('a paste and a stop’s color wait for OK, and are one edit', async () => {
  const { part, edits, updates, previews } = await mountPasted()
  await enter(part('popover').querySelector('input[data-channel=text]'), 'lime')
  const edited = previews.at(-1)
  expect([edited, updates]).toEqual([expect.stringMatching(/^radial.+(lime|#00ff00), teal/i), []])
  await click(part('confirm'))
  expect([updates, edits.map(([type]) => type)]).toEqual([[edited], ['start', 'commit']])
  expect([part('popover'), previews.at(-1)]).toEqual([undefined, edited])
})

test.each([
  ['Cancel', ({ part }) => click(part('cancel'))],
  ['Escape', () => keys('Escape')],
  ['a press outside', () => drag({ x: 800, y: 700 })],
])('%s drops a paste and a drag, and previews the model again', async (_, leave) => {
  const fill = await mountPasted()
  await drag(at(fill.part('canvas')))
  await leave(fill)
  expect([fill.part('popover'), fill.updates, fill.edits]).toEqual([undefined, [], []])
  expect(fill.previews.at(-1)).toBe(START)
  await openPopover(fill)
  expect(fill.part('body').dataset.type).toBe('linear')
})
