import { expect, test } from 'vitest'
import { accessibleOf } from '../../browser/support/accessible.js'
import { click, enter, keys, type } from '../../browser/support/input.js'
import { find, mountIn, openPopover, part, settle } from './host.js'
import { testThemes } from './shared.js'

/**
 * A recipe in its library's form. The template has a clearable field called Accent that starts at
 * `state.form.accent` and fails with "Choose a color", and a submit button that sets `state.saved`.
 */
export function testForm(host, template) {
  const data = () => ({ form: { accent: '#3380CC' }, saved: undefined })
  const input = () => part('box').querySelector('input')
  const complains = () => expect.poll(() => find('form').textContent.includes('Choose a color'))
  const save = () => click(find('[type=submit]')).then(settle)

  test('its form labels the field, validates it and submits it', async () => {
    const { state } = await mountIn(host, template, { data: data() })
    expect((await accessibleOf(input())).name).toMatch(/^\W*Accent\W*$/)
    await openPopover()
    await keys('Escape')
    await enter(input(), '')
    await keys('Tab', 'Tab')
    await complains().toBe(true)
    await save()
    expect(state.saved).toBeUndefined()
    await enter(input(), '#008080')
    await complains().toBe(false)
    await settle()
    await type(input(), '#ff6900')
    await save()
    await expect.poll(() => state.saved?.toUpperCase()).toBe('#FF6900')
  })

  test('its form does not submit the old color in place of a typo', async () => {
    const { state } = await mountIn(host, template, { data: data() })
    await type(input(), '#ff69O0')
    await save()
    expect([state.saved, input().value]).toEqual([undefined, '#ff69O0'])
    await enter(input(), '#ff6900')
    await keys('Enter')
    await expect.poll(() => state.saved).toBe('#FF6900')
  })

  testThemes(host, 'its form', template, { data: data() })
}
