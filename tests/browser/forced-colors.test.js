import { beforeEach, describe, expect, test } from 'vitest'
import { commands } from 'vitest/browser'
import { enter, screenOf } from './support/input.js'
import { addCss, mountTemplate } from './support/mount.js'
import { openPopover } from './support/popover.js'

/** What the screen shows of an element, as whether each pixel stands out from the page. */
async function inkOf(element, colorScheme) {
  const { data } = await screenOf(element)
  const page = colorScheme === 'dark' ? 0 : 255
  return Array.from({ length: data.length / 4 }, (_, i) => Math.abs(data[i * 4 + 1] - page) > 128)
}

const count = (pixels) => pixels.filter(Boolean).length
const differences = (one, other) => count(one.map((pixel, i) => pixel !== other[i]))

describe.each(['light', 'dark'])('in forced colors, %s', (colorScheme) => {
  const ink = (element) => inkOf(element, colorScheme)
  beforeEach(() => commands.media({ forcedColors: 'active', colorScheme }))

  test.each(['P-Field', 'P-Popover', 'FillPickerPopover'])(
    'the button of %s shows when it is empty, and when it has the color of the page',
    async (name) => {
      const { part, state } = mountTemplate(`<${name} v-bind="root" />`, { value: null })
      const inside = part('trigger').firstElementChild
      const { width } = inside.getBoundingClientRect()
      const empty = await ink(inside)
      // A frame, and a stroke across it.
      expect(count(empty)).toBeGreaterThan(width * 3)

      state.value = colorScheme === 'dark' ? '#000000' : '#FFFFFF'
      await expect.poll(() => inside.hasAttribute('data-empty')).toBe(false)
      const filled = await ink(inside)
      expect(count(filled)).toBeGreaterThan(width * 3)
      expect(differences(empty, filled)).toBeGreaterThan(width / 2)
    },
  )

  test.each([
    ['P-Field', 'box'],
    ['P-Popover', 'trigger'],
    ['FillPickerPopover', 'trigger'],
  ])('an invalid %s differs from a valid one, also with the focus', async (name, frame) => {
    const { part, state, wrapper } = mountTemplate(
      `<${name} v-bind="root" :aria-invalid="state.invalid" />`,
      { value: '#3366CC', data: { invalid: false } },
    )
    addCss('input { caret-color: transparent !important }')
    const look = async (invalid) => {
      state.invalid = invalid
      await wrapper.vm.$nextTick()
      return ink(part(frame))
    }
    expect(differences(await look(false), await look(true))).toBeGreaterThan(60)
    wrapper.element.querySelector('input, button').focus({ focusVisible: true })
    expect(differences(await look(false), await look(true))).toBeGreaterThan(60)
  })

  test('a field with text that is no color has a dashed border, unless its host draws the box', async () => {
    const { all } = mountTemplate('<P-Field v-bind="root" /><P-Field v-bind="root" plain />', {
      value: '#3366CC',
    })
    for (const box of all('box')) await enter(box.querySelector('input'), 'xyz')
    expect(all('box').map((box) => getComputedStyle(box).borderStyle)).toEqual(['dashed', 'none'])
  })

  test('the sheet has an edge, a handle and a close button', async () => {
    const picker = mountTemplate('<P-Popover v-bind="root" sheet />', { value: '#3366CC' })
    await openPopover(picker)
    await Promise.all(document.getAnimations().map(({ finished }) => finished))
    const width = Math.round(picker.part('popover').getBoundingClientRect().width)
    expect(count((await ink(picker.part('popover'))).slice(0, width * 2))).toBeGreaterThan(
      width / 2,
    )
    for (const name of ['handle', 'close'])
      expect(count(await ink(picker.part(name))), name).toBeGreaterThan(30)
  })

  test('an area keeps its colors in every shape', async () => {
    const { all } = mountTemplate(
      `<P-Root v-bind="root" style="width: 140px">
        <P-Area v-for="shape in ['rect', 'disc', 'triangle']" :shape />
      </P-Root>`,
      { value: '#FF0000' },
    )
    const centers = async () => {
      const colors = []
      for (const area of all('area')) colors.push((await screenOf(area))(0.5))
      return colors
    }
    await commands.media({ forcedColors: 'none' })
    const isRed = (color) =>
      color.match(/\d+/g).reduce((red, other, i) => (i > 1 ? red : red - other)) > 30
    await expect.poll(async () => (await centers()).map(isRed)).toEqual([true, true, true])
    const usual = await centers()
    await commands.media({ forcedColors: 'active' })
    expect(await centers()).toEqual(usual)
  })
})
