import { describe, expect, test } from 'vitest'
import { at, drag, keys } from '../../browser/support/input.js'
import { mountIn, openPopover, part, settle, textField } from './host.js'
import { testThemes } from './shared.js'

export const someRows = () => [
  { name: 'Sky', color: '#3380CC' },
  { name: 'Moss', color: '#447744' },
]

/** A field as a grid's cell editor. The template shows `state.rows`; `startEdit` edits the first color. */
export function testCellEditor(host, template, startEdit) {
  const input = () => part('box')?.querySelector('input')
  const replaceText = (text) => keys('ControlOrMeta+a', ...text)

  async function edit() {
    await startEdit()
    await expect.poll(() => document.activeElement === input()).toBe(true)
  }

  /** Gives what reads the first row's color, and the text of the open editor. */
  async function mountEditing() {
    const { state } = await mountIn(host, template, { data: { rows: someRows() } })
    await edit()
    return () => settle().then(() => [state.rows[0].color, input()?.value])
  }

  describe('as a cell editor', () => {
    test.each([
      ['Tab', ['#008080', '#447744']],
      ['Enter', ['#008080', undefined]],
    ])('typed text is saved by one %s', async (key, result) => {
      const read = await mountEditing()
      await replaceText('teal')
      await keys(key)
      expect(await read()).toEqual(result)
    })

    test('typed text is saved by a press outside', async () => {
      const read = await mountEditing()
      await replaceText('teal')
      await drag({ x: 10, y: 700 })
      expect(await read()).toEqual(['#008080', undefined])
    })

    test('Enter on a typo keeps the edit open, and Escape drops one, then the other', async () => {
      const read = await mountEditing()
      await replaceText('tael')
      await keys('Enter')
      expect(await read()).toEqual(['#3380CC', 'tael'])
      await keys('Escape')
      expect(await read()).toEqual(['#3380CC', '#3380CC'])
      await keys('Escape')
      expect(await read()).toEqual(['#3380CC', undefined])
    })

    test('Tab on a typo keeps the old color', async () => {
      const read = await mountEditing()
      await replaceText('tael')
      await keys('Tab')
      expect(await read()).toEqual(['#3380CC', '#447744'])
    })

    test('Tab, Enter and the arrows stay inside the popover', async () => {
      const read = await mountEditing()
      await keys('Alt+ArrowDown')
      await expect.poll(() => part('canvas')?.contains(document.activeElement)).toBe(true)
      await keys('ArrowDown')
      await settle()
      expect(part('canvas').contains(document.activeElement)).toBe(true)
      const text = textField(part('popover'))
      for (let stops = 0; stops < 15 && document.activeElement !== text; stops++) await keys('Tab')
      await replaceText('red')
      await keys('Enter')
      expect([await read(), document.activeElement]).toEqual([['#3380CC', '#FF0000'], text])
      await keys('Shift+Tab', 'Escape', 'Enter')
      expect(await read()).toEqual(['#FF0000', undefined])
    })

    test('a drag may end outside the grid, and a press there saves it', async () => {
      const read = await mountEditing()
      await openPopover()
      await drag(at(part('canvas')), { x: 2, y: 2 })
      expect(await read()).toEqual(['#3380CC', '#FFFFFF'])
      await drag({ x: 10, y: 700 })
      expect(await read()).toEqual(['#FFFFFF', undefined])
    })
  })

  testThemes(host, 'a cell editor', template, { data: { rows: someRows() }, prepare: edit })
}
