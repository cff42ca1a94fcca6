import { expect, test } from 'vitest'
import { at, click, drag, enter, keys } from '../browser/support/input.js'
import './recipes/color-field.js'
import { find, part } from './support/host.js'

test('the field in a custom element is styled, and is one control of the page’s form', async () => {
  document.body.innerHTML =
    '<form><color-field name="accent" label="Accent" value="#3380CC"></color-field></form>'
  const { shadowRoot } = find('color-field')
  const submitted = () => new FormData(find('form')).get('accent')
  const heard = []
  find('form').addEventListener('change', () => heard.push(submitted()))
  expect([submitted(), part('box', shadowRoot).offsetHeight]).toEqual(['#3380CC', 32])

  await enter(shadowRoot.querySelector('input'), 'teal')
  await click(part('trigger', shadowRoot))
  await expect.poll(() => part('popover', shadowRoot)?.dataset.side).toBeTruthy()
  await drag(at(part('canvas', shadowRoot)), { x: 2, y: 2 })
  await keys('Escape')
  expect([heard, part('popover', shadowRoot)]).toEqual([['#008080', '#FFFFFF'], null])
})
