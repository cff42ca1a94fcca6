import { describe, expect, onTestFinished, test } from 'vitest'
import { page } from 'vitest/browser'
import { at, click, drag, keys, moveTo, press, release } from '../../browser/support/input.js'
import { expectFullyInView } from '../../browser/support/popover.js'
import { swipe, tap, usePhone } from '../../browser/support/phone.js'
import { schemeOf } from '../../browser/support/scheme.js'
import { find, isReachable, mountIn, openPopover, part, settle, textField } from './host.js'

/** With `VITE_SCREENSHOTS=1`, saves the page to `tests/.scratch/screenshots`, to be looked at. */
async function screenshot() {
  if (!import.meta.env.VITE_SCREENSHOTS) return
  const { testPath, currentTestName } = expect.getState()
  const name = `${testPath.split('/').at(-1)} ${currentTestName}`.replace(/\W+/g, '-')
  // The picture is of the body, which has no height under Quasar's dialog.
  document.body.style.minHeight = '600px'
  await settle()
  await page.screenshot({ path: `../.scratch/screenshots/${name}.png` })
  document.body.style.minHeight = ''
}

const BACKDROP = { x: 20, y: 20 }
const TAGS = ['P-Field', 'P-Popover']

/**
 * What must hold in every library. A host has `plugins`, and templates: `app(content)`,
 * `dialog(content)` on `state.dialog`, `select` on `state.choice` with the options One and Two, and
 * `table(cell)`, which sorts `state.rows` by color, counts `state.rowClicks` and gives each cell `row`.
 */
export function testInHost(host) {
  const inDialog = (content) =>
    mountIn(host, host.dialog(content), { data: { dialog: true, choice: 'One' } })

  describe('in a modal dialog', () => {
    test.each(TAGS)('%s takes a drag and text, and Escape closes one layer', async (tag) => {
      const { state } = await inDialog(`<${tag} v-bind="root" />`)
      await openPopover()
      expectFullyInView(part('popover'))
      await drag(at(part('canvas')), BACKDROP)
      expect(state.value).toBe('#FFFFFF')
      await click(textField(part('popover')))
      await keys('ControlOrMeta+a', 'r', 'e', 'd', 'Enter', '0', 'Escape')
      expect([state.value, !!part('popover'), state.dialog]).toEqual(['#FF0000', true, true])
      await keys('Escape')
      await settle()
      expect([!!part('popover'), state.dialog]).toEqual([false, true])
      expect(document.activeElement).toBe(part('trigger'))
      await keys('Escape')
      await expect.poll(() => state.dialog).toBe(false)
    })

    test.each(TAGS)('%s leaves outside presses to the dialog', async (tag) => {
      const { state } = await inDialog(`<p id="note">Note</p><${tag} v-bind="root" />`)
      await openPopover()
      await drag(at(find('#note'), 0.98))
      await settle()
      expect([!!part('popover'), state.dialog]).toEqual([false, true])
      await openPopover()
      await click(part('canvas'))
      await keys('Escape')
      await drag(BACKDROP)
      await expect.poll(() => state.dialog).toBe(false)
    })

    test('Escape undoes an inline drag, and a release on the backdrop closes nothing', async () => {
      const { state } = await inDialog('<P-Picker v-bind="root" />')
      await press(at(part('canvas')))
      await keys('Escape')
      await release()
      expect(state.value).toBe('#3380CC')
      await drag(at(part('canvas')), BACKDROP)
      await settle()
      expect([state.value, state.dialog]).toEqual(['#FFFFFF', true])
    })
  })

  const option = () =>
    [...document.querySelectorAll(host.option)].find((item) => item.textContent.trim() === 'Two')

  async function openSelect() {
    await click(find('#select'))
    await settle()
    await expect.poll(() => isReachable(option())).toBe(true)
  }

  test.each(['page', 'dialog'])('its select works from a popover’s slot in a %s', async (place) => {
    const picker = `<P-Field v-bind="root" @blur="state.blurs++">
      <div id="select" style="display: grid">${host.select}</div><P-SliderHue /><P-InputHex /><P-Canvas />
    </P-Field>`
    const { state } = await mountIn(host, place === 'page' ? picker : host.dialog(picker), {
      data: { dialog: true, choice: 'One', blurs: 0 },
    })
    await openPopover()
    const corner = at(part('popover'), 0, 0)
    await openSelect()
    expect(at(part('popover'), 0, 0)).toEqual(corner)
    await screenshot()
    await click(option())
    await settle()
    expect([state.choice, !!part('popover')]).toEqual(['Two', true])
    await expect.poll(() => part('popover').matches(':popover-open')).toBe(true)

    await openSelect()
    await keys('Escape')
    await settle()
    await expect.poll(() => isReachable(option())).toBe(false)
    expect([!!part('popover'), state.dialog, state.blurs]).toEqual([true, true, 0])
    await keys('Escape')
    await settle()
    expect([!!part('popover'), state.dialog]).toEqual([false, true])
  })

  describe('as a sheet in a modal dialog', () => {
    const scrollsOf = () =>
      [document.documentElement, document.body].map((each) => getComputedStyle(each).overflow)
    const placeOf = (element) => {
      const { left, right, bottom } = element.getBoundingClientRect()
      return [left, right, bottom].map(Math.round)
    }

    async function openSheet() {
      await tap(at(part('trigger')))
      await expect.poll(() => part('handle')).toBeTruthy()
      await settle()
      expect(placeOf(part('popover'))).toEqual([0, 360, 640])
    }

    test('it takes touches and Tab, closes alone, and leaves the page free', async () => {
      await usePhone(360, 640)
      const before = scrollsOf()
      const { state } = await inDialog('<P-Field v-bind="root" confirm />')
      await openSheet()
      await screenshot()
      await tap(at(part('canvas'), 0.1, 0.1))
      part('confirm').focus()
      await keys('Tab')
      expect(document.activeElement).toBe(part('close'))
      await keys('Shift+Tab')
      expect(document.activeElement).toBe(part('confirm'))
      await tap(at(part('confirm')))
      await expect.poll(() => state.value).not.toBe('#3380CC')

      for (const leave of [
        () => tap(BACKDROP),
        () => keys('Escape'),
        () => swipe(at(part('handle')), 0, 120),
      ]) {
        await openSheet()
        await leave()
        await settle()
        expect([!!part('popover'), state.dialog]).toEqual([false, true])
        expect(document.activeElement).toBe(part('trigger'))
      }

      await keys('Enter')
      await expect.poll(() => part('handle')).toBeTruthy()
      state.dialog = false
      await expect.poll(scrollsOf).toEqual(before)
    })

    test('the library’s select works from its slot', async () => {
      await usePhone(360, 640)
      const { state } = await inDialog(`<P-Field v-bind="root" sheet>
        <div id="select" style="display: grid">${host.select}</div><P-Canvas />
      </P-Field>`)
      await openSheet()
      await openSelect()
      await screenshot()
      expect(placeOf(part('popover'))).toEqual([0, 360, 640])
      await click(option())
      await expect.poll(() => part('popover').matches(':popover-open')).toBe(true)
      // A list inside the sheet covers the canvas until it has faded out.
      await expect.poll(() => [state.choice, isReachable(part('canvas'))]).toEqual(['Two', true])
    })
  })

  test.each(TAGS)('%s keeps its drag while the table sorts by its color', async (tag) => {
    const rows = ['#200000', '#600000', '#A00000'].map((color, id) => ({ id, color }))
    const cell = `<${tag} v-model="row.color" format="hex" styling="vanillacss" :data-row="row.id" />`
    const { state } = await mountIn(host, host.table(cell), { data: { rows, rowClicks: 0 } })
    const order = () =>
      [...document.querySelectorAll('tr [data-row]')].map((root) => +root.dataset.row)
    await openPopover(find('tr [data-row="0"]'))
    state.rowClicks = 0
    const path = [0.9, 0.5, 0.1, 0.5, -0.05].map((y) => at(part('canvas'), 1.02, y))
    await press(at(part('canvas'), 0.98, 0.9))
    for (const point of path) await moveTo(point)
    await release()
    await settle()
    expect(state.rows.map(({ color }) => color)).toEqual(['#FF0000', '#600000', '#A00000'])
    await screenshot()
    expect(order()).toEqual([1, 2, 0])
    expectFullyInView(part('popover'))
    await click(part('canvas'))
    expect(state.rowClicks).toBe(0)
  })

  testThemes(host, 'a dialog', host.dialog('<P-Field v-bind="root" clearable confirm />'))
}

/** The template's first field is light or dark with the host. `setScheme` does what an app must. */
export function testThemes(host, name, template, { data, prepare } = {}) {
  test.each(['light', 'dark'])(`${name} follows the %s theme`, async (scheme) => {
    document.documentElement.style.colorScheme = ''
    await host.setScheme?.(scheme)
    onTestFinished(() => host.setScheme?.('light'))
    await mountIn(host, template, { data: { ...data, dialog: true, dark: scheme === 'dark' } })
    await prepare?.()
    await openPopover()
    await screenshot()
    const box = part('box')
    expect(schemeOf(part('popover'))).toBe(scheme)
    expect(schemeOf(box)).toBe(box.hasAttribute('data-plain') ? 'rgba(0, 0, 0, 0)' : scheme)
  })
}
