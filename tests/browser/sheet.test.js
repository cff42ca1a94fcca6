import axe from 'axe-core'
import { describe, expect, onTestFinished, test } from 'vitest'
import { commands } from 'vitest/browser'
import { at, click, enter, frame, keys, shifted, touch, type } from './support/input.js'
import { addCss, mountTemplate } from './support/mount.js'
import { mountPanel } from './support/panel.js'
import { resize, swipe, tap, usePhone } from './support/phone.js'

const COLOR = '#3380CC'
const GRADIENT = 'conic-gradient(red, gold 40%, blue)'
const BACKDROP = { x: 30, y: 6 }

const box = (element) => element.getBoundingClientRect()
const isSheet = ({ part }) => part('popover').hasAttribute('data-sheet')
const isLocked = () => getComputedStyle(document.body).overflow === 'hidden'
const textOf = ({ part }) => part('popover').querySelector('input[data-channel=text]')

/** Whether presses along the whole height of an element would hit it. */
function isInSight(element) {
  const { x, width, top, bottom } = box(element)
  return [top + 2, bottom - 2].every((y) =>
    element.contains(document.elementFromPoint(x + width / 2, y)),
  )
}

async function open(page) {
  await tap(at(page.part('trigger')))
  await expect.poll(() => page.part('popover')).toBeTruthy()
  await frame()
  return page
}

/** A long page, with the trigger halfway down the screen unless `top` says otherwise. */
function mountPage(
  tag,
  attributes = '',
  { top = innerHeight / 2 - 60, inside = '', ...rest } = {},
) {
  return mountTemplate(
    `<div style="height:2000px;padding-top:${top}px" @click.self="state.clicks++">
      <${tag} v-bind="root" ${attributes}>${inside}</${tag}><button id="next">Next</button>
    </div>`,
    { value: tag.startsWith('Fill') ? GRADIENT : COLOR, data: { clicks: 0 }, ...rest },
  )
}

describe.each([
  ['the field', (sheet) => mountPage('P-Field', `:sheet="${sheet}"`)],
  ['the popover', (sheet) => mountPage('P-Popover', `:sheet="${sheet}"`)],
  ['the fill', (sheet) => mountPage('FillPickerPopover', `:sheet="${sheet}"`)],
  [
    'a panel’s row',
    (sheet) =>
      mountPanel(
        { tint: { value: COLOR, sheet } },
        { template: '<ControlsPanel v-bind="state.props" style="margin-top:220px" />' },
      ),
  ],
])('%s', (_, mount) => {
  test('is a modal sheet where a phone has no room', async () => {
    await usePhone(360, 640)
    const page = await open(mount())
    const { left, right, bottom } = box(page.part('popover'))
    expect([left, right, bottom]).toEqual([0, 360, 640])
    expect([page.part('popover').ariaModal, isLocked()]).toEqual(['true', true])
    expect(page.part('popover').querySelector('[data-part=close]').ariaLabel).toBe('Close')
    await tap(at(page.part('popover').querySelector('[data-part=close]')))
    await expect.poll(() => page.part('popover')).toBeUndefined()
    expect([document.activeElement, isLocked()]).toEqual([page.part('trigger'), false])
  })

  test.each([
    [false, 360, 640],
    [true, 900, 800],
  ])('follows sheet: %s', async (sheet, width, height) => {
    await usePhone(width, height)
    expect(isSheet(await open(mount(sheet)))).toBe(sheet)
  })
})

test.each([
  ['it fits', 360, 640, 0],
  ['the screen is wide', 700, 560, 220],
])('it stays a popover where %s', async (_, width, height, top) => {
  await usePhone(width, height)
  expect([isSheet(await open(mountPage('P-Popover', '', { top }))), isLocked()]).toEqual([
    false,
    false,
  ])
})

test('a fill that outgrows its room becomes a sheet, and keeps the focus', async () => {
  await usePhone(360, 640)
  const page = await open(mountPage('FillPickerPopover', '', { top: 0, value: 'red' }))
  expect(isSheet(page)).toBe(false)
  const tab = page.part('popover').querySelector('[role=tab][data-type=linear]')
  await tap(at(tab))
  await expect.poll(() => isSheet(page)).toBe(true)
  expect([document.activeElement, isInSight(page.part('canvas'))]).toEqual([tab, true])
})

describe('a sheet', () => {
  async function openSheet(attributes, options) {
    await usePhone(360, 640)
    return open(mountPage('P-Popover', attributes, options))
  }

  test.each([
    ['a tap on the backdrop', () => tap(BACKDROP)],
    ['a swipe of the handle', ({ part }) => swipe(at(part('handle')), 0, 120)],
    ['Escape', () => keys('Escape')],
  ])('closes on %s, which drops a pending color', async (_, leave) => {
    const page = await openSheet('confirm')
    await tap(at(page.part('canvas'), 0.2, 0.2))
    await leave(page)
    await expect.poll(() => page.part('popover')).toBeUndefined()
    expect([page.updates, page.state.clicks]).toEqual([[], 0])
    expect(document.activeElement).toBe(page.part('trigger'))
  })

  test('gives one edit on OK', async () => {
    const page = await openSheet('confirm format="hex"')
    await enter(textOf(page), 'red')
    await tap(at(page.part('confirm')))
    await expect.poll(() => page.commits).toEqual(['#FF0000'])
  })

  test('applies half-typed text as the backdrop closes it', async () => {
    const page = await openSheet('format="hex"')
    await type(textOf(page), 'red')
    await tap(BACKDROP)
    await expect.poll(() => page.commits).toEqual(['#FF0000'])
  })

  test('follows its handle, and comes back from a short pull', async () => {
    const { part } = await openSheet()
    const start = at(part('handle'))
    await touch('touchStart', start)
    await touch('touchMove', shifted(start, 0, 40))
    await expect.poll(() => box(part('popover')).bottom).toBeCloseTo(680)
    await touch('touchEnd')
    expect(box(part('popover')).bottom).toBe(640)
  })

  test('keeps the page still', async () => {
    const { part } = await openSheet()
    await swipe({ x: 30, y: 120 }, 0, -100)
    await swipe(at(part('slider')), 0, -100)
    await keys('Tab', 'Shift+Tab', 'Shift+Tab', 'PageDown')
    expect([scrollY, !!part('popover')]).toEqual([0, true])
  })

  test('starts on the canvas, keeps Tab inside, and passes axe', async () => {
    const { part } = await openSheet('sheet confirm')
    expect(part('canvas').contains(document.activeElement)).toBe(true)
    await keys('Shift+Tab', 'Shift+Tab')
    expect(document.activeElement).toBe(part('confirm'))
    await keys('Tab')
    expect(document.activeElement).toBe(part('close'))
    document.querySelector('#next').focus({ preventScroll: true })
    await keys('Tab')
    expect(document.activeElement).toBe(part('close'))
    expect((await axe.run(part('popover'))).violations).toEqual([])
  })

  test('does not move under a finger when it grows', async () => {
    const inside = '<P-Canvas /><p v-if="state.value !== \'#3380CC\'">A warning</p>'
    const { part } = await openSheet('sheet', { inside })
    const { top } = box(part('canvas'))
    await touch('touchStart', at(part('canvas'), 0.2))
    expect(box(part('canvas')).top).toBe(top)
    await touch('touchEnd')
    expect(box(part('canvas')).top).toBeLessThan(top)
  })

  test('is clear of the safe area', async () => {
    const setInsets = (insets) =>
      commands.devtools('Emulation.setSafeAreaInsetsOverride', { insets })
    onTestFinished(() => setInsets({}))
    await setInsets({ bottom: 34, left: 44 })
    const { part } = await openSheet('confirm')
    expect([box(part('confirm')).bottom, box(part('canvas')).left]).toEqual([640 - 34, 44])
  })

  test('frees the page while it is kept alive out of sight', async () => {
    await usePhone(360, 640)
    const page = await open(
      mountTemplate('<KeepAlive><P-Popover v-if="!state.away" v-bind="root" sheet /></KeepAlive>'),
    )
    page.state.away = true
    await expect.poll(isLocked).toBe(false)
    page.state.away = false
    await expect.poll(isLocked).toBe(true)
    expect(isInSight(page.part('canvas'))).toBe(true)
  })

  test('stays in place in a transformed parent while a teleported list is open', async () => {
    const inside = `<P-Canvas /><Teleport to="body">
      <p v-if="state.list" style="position:fixed;z-index:50;inset:auto 0 0;height:40px" /></Teleport>`
    const { part, state } = await openSheet('sheet style="translate:20px 10px"', { inside })
    const before = box(part('popover')).toJSON()
    state.list = true
    await expect.poll(() => part('popover').popover).toBe(null)
    expect(box(part('popover')).toJSON()).toEqual(before)
    expect(document.elementFromPoint(5, 5)).toBe(part('backdrop'))
  })
})

describe('layout', () => {
  const overflowOf = ({ scrollHeight, clientHeight, scrollWidth, clientWidth }) => [
    scrollWidth - clientWidth,
    scrollHeight - clientHeight,
  ]

  test.each([
    [320, 568],
    [360, 640],
    [412, 780],
    [568, 320],
    [640, 360],
    [860, 412],
  ])('at %i by %i, the picker is whole, and the fill shows stops and canvas', async (...size) => {
    await usePhone(...size)
    const picker = await open(mountPage('P-Field'))
    expect(overflowOf(picker.part('popover'))).toEqual([0, 0])
    const isSideBySide = box(picker.part('canvas')).right < box(picker.part('slider')).left
    expect(isSideBySide).toBe(size[0] > size[1])
    picker.wrapper.unmount()

    const { part } = await open(mountPage('FillPickerPopover'))
    expect([part('stops'), part('canvas')].map(isInSight)).toEqual([true, true])
    if (Math.min(...size) >= 360) expect(overflowOf(part('popover'))[1]).toBe(0)
  })

  test.each([
    ['', true],
    ['max-width:340px', false],
  ])('inline on its side, in a parent with "%s", side by side is %s', async (style, expected) => {
    await usePhone(700, 360)
    const { part } = mountTemplate(`<div style="${style}"><P-Picker v-bind="root" /></div>`)
    expect(box(part('canvas')).right < box(part('slider')).left).toBe(expected)
  })

  test.each([true, false])(
    'at 400%% zoom with sheet: %s, it shows where there is more',
    async (sheet) => {
      await resize(320, 256)
      const { part } = mountPage('P-Popover', `:sheet="${sheet}"`, { top: 0 })
      addCss('body { margin: 4px !important }')
      await click(part('trigger'))
      const signs = () =>
        ['::before', '::after'].map(
          (edge) => getComputedStyle(part('popover'), edge).content !== 'none',
        )
      await expect.poll(signs).toEqual([false, true])
      part('popover').scrollTop = 1000
      await expect.poll(signs).toEqual([true, false])
      expect(isInSight(textOf({ part }))).toBe(true)
    },
  )
})

describe.each([
  ['a smaller viewport', (height) => resize(innerWidth, height)],
  [
    'a smaller visual viewport',
    (height) => {
      Object.defineProperty(visualViewport, 'height', { value: height, configurable: true })
      onTestFinished(() => delete visualViewport.height)
      visualViewport.dispatchEvent(new Event('resize'))
    },
  ],
])('with the keyboard as %s', (_, shrinkTo) => {
  test.each([
    ['a sheet', '', [360, 640], 300, 300],
    ['a sheet on its side', '', [640, 360], 200, 130],
    ['a popover', ':sheet="false"', [412, 780], 600, 340],
    ['a popover that turns into a sheet', '', [412, 780], 600, 340],
  ])('%s keeps its color, and its input in sight', async (_, attributes, size, top, height) => {
    await usePhone(...size)
    const page = await open(mountPage('P-Field', `confirm format="hex" ${attributes}`, { top }))
    const input = textOf(page)
    await enter(input, 'red')
    await shrinkTo(height)
    await expect.poll(() => box(input).bottom <= height && isInSight(input)).toBe(true)
    await frame()
    await frame()
    expect([document.activeElement, isInSight(input)]).toEqual([input, true])
    expect(box(input).bottom).toBeLessThanOrEqual(box(page.part('confirm')).top)
    page.part('confirm').click()
    expect(page.commits).toEqual(['#FF0000'])
  })
})
