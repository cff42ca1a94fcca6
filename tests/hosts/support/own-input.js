import { describe, expect, test } from 'vitest'
import { accessibleOf } from '../../browser/support/accessible.js'
import { click, enter, keys, type } from '../../browser/support/input.js'
import { find, mountIn, part } from './host.js'
import { testThemes } from './shared.js'

/** A library's text input, given as a template, stands in for each of ours. */
export function testOwnInput(host, child, numberChild = child) {
  const field = (props = '') =>
    `<P-Field v-bind="root" plain ${props}><template #input>${child}</template></P-Field>`
  const inRoot = (content) => `<P-Root v-bind="root">${content}</P-Root>`
  const text = `<P-InputText as-child>${child}</P-InputText>`
  const red = `<P-InputChannel channel="rgb.r" as-child>${numberChild}</P-InputChannel>`

  describe('its own input', () => {
    test.each([
      ['#input', field(), 'Color value', '#3380CC', 'f80', '#FF8800', '#FF8800'],
      ['a text input', inRoot(text), 'Color value', '#3380CC', 'f80', '#FF8800', '#FF8800'],
      ['a channel input', inRoot(red), 'Red', '51', '300', '255', '#FF80CC'],
    ])('as %s, holds a draft', async (_, template, name, first, typed, shown, value) => {
      const { commits } = await mountIn(host, template)
      const input = find('input')
      expect([input.value, (await accessibleOf(input)).name]).toEqual([first, name])
      await click(input)
      await keys('ControlOrMeta+a', ...typed)
      expect([input.value, commits]).toEqual([typed, []])
      await keys('Enter')
      expect([input.value, commits]).toEqual([shown, [value]])
      await type(input, '1')
      await keys('Escape')
      expect([input.value, commits.length]).toEqual([shown, 1])
      await type(input, first)
      input.blur()
      expect(commits).toEqual([value, '#3380CC'])
    })

    test('as a channel input, steps, and drops what is no number', async () => {
      await mountIn(host, inRoot(red))
      const input = find('input')
      await enter(input, 'x')
      await keys('ArrowUp')
      expect([input.value, (await accessibleOf(input)).role]).toEqual(['52', 'spinbutton'])
    })

    test('as #input, has the label, holds back the form, resets and opens the popover', async () => {
      const { state } = await mountIn(
        host,
        `<form @submit.prevent="state.submits++">
          <label for="ink">Ink</label>${field('id="ink" name="ink" required')}
        </form>`,
        { data: { submits: 0 } },
      )
      const input = find('input')
      expect((await accessibleOf(input)).name).toBe('Ink')
      expect(part('trigger').ariaLabel).toBe('Choose a color: Ink')
      await enter(input, '#ff69O0')
      await keys('Enter')
      expect([input.value, input.ariaInvalid, state.submits]).toEqual(['#ff69O0', 'true', 0])
      await enter(input, 'teal')
      await keys('Enter')
      expect([[...new FormData(input.form)], state.submits]).toEqual([[['ink', '#008080']], 1])
      input.form.reset()
      await keys('Alt+ArrowDown')
      await expect.poll(() => part('popover')).toBeTruthy()
      await keys('Escape')
      expect([input.value, document.activeElement]).toEqual(['#3380CC', input])
    })

    testThemes(
      host,
      'in parts',
      inRoot(text + red) + `<div style="width: 280px">${field('clearable')}</div>`,
    )
  })
}
