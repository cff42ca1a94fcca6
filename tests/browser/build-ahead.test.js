import { describe, expect, onTestFinished, test } from 'vitest'
import { accessibleOf } from './support/accessible.js'
import { at, click, enter, frame, keys, moveTo } from './support/input.js'
import { press, release, shifted, touch, type } from './support/input.js'
import { addCss, mountTemplate } from './support/mount.js'
import { tap, usePhone } from './support/phone.js'
import { expectFullyInView, openPopover } from './support/popover.js'

const AWAY = { x: 800, y: 700 }

/** A closed popover whose code has loaded. `heard` has its events. */
async function mountClosed(tag, attributes = '', inside = '') {
  const warm = mountTemplate('<P-Field v-bind="root" open />')
  await expect.poll(() => warm.part('popover')).toBeTruthy()
  warm.wrapper.unmount()

  const heard = []
  const page = mountTemplate(
    `<div style="height:2000px;padding-top:260px">
      <${tag} v-bind="root" ${attributes} @update:open="state.hear" @preview="state.hear">${inside}</${tag}>
    </div>`,
    { value: '#3380cc', data: { hear: (what) => heard.push(what) } },
  )
  return { ...page, heard }
}

const isSeen = (element) => element.checkVisibility({ opacityProperty: true })
const textOf = ({ part }) => part('popover').querySelector('input[data-channel=text]')

describe.each(['P-Field', 'P-Popover', 'FillPickerPopover'])('%s', (tag) => {
  test('is built unseen by the press, and shown by the click', async () => {
    const { part, heard } = await mountClosed(tag)
    await press(at(part('trigger')))
    const canvas = part('canvas')
    const input = canvas.querySelector('input')
    input.focus()
    expect([isSeen(canvas), document.activeElement]).toEqual([false, part('trigger')])
    expect((await accessibleOf(input)).isIgnored).toBe(true)
    expect([heard, part('trigger').ariaExpanded]).toEqual([[], 'false'])

    await release()
    expect([heard, part('trigger').ariaExpanded]).toEqual([[true], 'true'])
    expect(part('canvas')).toBe(canvas)
    expectFullyInView(part('popover'))
    expect(part('popover').contains(document.activeElement)).toBe(true)

    await click(part('trigger'))
    expect([heard, part('popover')]).toEqual([[true, false], undefined])
  })

  test('is dropped when the press ends elsewhere', async () => {
    const { part, heard, edits } = await mountClosed(tag, 'confirm')
    await press(at(part('trigger')))
    expect(part('popover')).toBeTruthy()
    await moveTo(AWAY)
    await release()
    await expect.poll(() => part('popover')).toBeUndefined()
    expect([heard, edits]).toEqual([[], []])
  })

  test('is dropped by a scroll, and opens as a sheet on a tap', async () => {
    await usePhone(360, 640)
    onTestFinished(() => scrollTo(0, 0))
    const { part, heard } = await mountClosed(tag, 'sheet')
    await touch('touchStart', at(part('trigger')))
    const canvas = part('canvas')
    expect([isSeen(canvas), part('backdrop')]).toEqual([false, undefined])
    expect(getComputedStyle(document.body).overflow).toBe('visible')
    await touch('touchEnd')
    await expect.poll(() => part('popover').ariaModal).toBe('true')
    expect(part('canvas')).toBe(canvas)
    expect(part('popover').getBoundingClientRect().bottom).toBe(640)
    await keys('Escape')

    const start = at(part('trigger'))
    await touch('touchStart', start)
    expect(part('popover')).toBeTruthy()
    for (const dy of [-30, -60]) await touch('touchMove', shifted(start, 0, dy))
    await expect.poll(() => part('popover')).toBeUndefined()
    await touch('touchCancel')
    expect(heard).toEqual([true, false])
  })

  test('mounts the app’s slots only when it opens', async () => {
    const slot = tag.startsWith('Fill') ? 'color' : 'canvas'
    const { part } = await mountClosed(
      tag,
      '',
      `<template #${slot}><p data-part="own" /></template>`,
    )
    await press(at(part('trigger')))
    expect(part('own')).toBeUndefined()
    await release()
    expect(part('own')).toBeTruthy()
  })

  test('builds nothing for the middle button, or while disabled', async () => {
    const { part, state } = await mountClosed(tag)
    for (const button of ['middle', 'left']) {
      state.props.disabled = button === 'left'
      await press(at(part('trigger')), { button })
      expect(part('popover')).toBeUndefined()
      await release({ button })
    }
  })
})

describe.each(['', 'confirm'])('a color that changes before the click %s', (confirm) => {
  /** The color must be the one on show, and the one to go back to. */
  async function expectToStartFromRed(page) {
    expect(textOf(page).value).toMatch(/^#ff0000/i)
    await enter(textOf(page), 'lime')
    await click(page.part('before'))
    expect(textOf(page).value).toMatch(/^#ff0000/i)
  }

  test.each(['mouse', 'finger'])('by half-typed text and a %s', async (pointer) => {
    if (pointer === 'finger') await usePhone(900, 800)
    const page = await mountClosed('P-Field', `${confirm} :sections="{ recent: true }"`)
    await type(page.part('box').querySelector('input'), '#ff0000')
    await (pointer === 'finger' ? tap(at(page.part('trigger'))) : openPopover(page))
    await expect.poll(() => page.heard).toEqual([true])
    expect([page.commits, page.part('recent')]).toEqual([['#ff0000'], undefined])
    await expectToStartFromRed(page)
  })

  test('by the app, during the press', async () => {
    const page = await mountClosed('P-Field', confirm)
    await press(at(page.part('trigger')))
    page.state.value = '#ff0000'
    await frame()
    await release()
    expect(page.heard).toEqual([true])
    await expectToStartFromRed(page)
  })

  test('by the app, as it hears of the opening', async () => {
    const page = await mountClosed('P-Popover', confirm)
    page.state.hear = (what) => what === true && (page.state.value = '#ff0000')
    await openPopover(page)
    await expectToStartFromRed(page)
  })
})

test('a field builds ahead as soon as its text input has lost the focus', async () => {
  const { part } = await mountClosed('P-Field')
  await type(part('box').querySelector('input'), '#ff0000')
  await press(at(part('trigger')))
  const canvas = part('canvas')
  await release()
  expect(part('canvas')).toBe(canvas)
})

test('a parent that refuses to open is left with nothing built', async () => {
  const { part, heard } = await mountClosed('P-Field', ':open="false"')
  await click(part('trigger'))
  await expect.poll(() => part('popover')).toBeUndefined()
  expect(heard).toEqual([true])
})

test('`confirm` counts as it is at the click', async () => {
  const { part, state } = await mountClosed('P-Field')
  await press(at(part('trigger')))
  state.props.confirm = true
  await release()
  expect(part('confirm')).toBeTruthy()
})

test.each([
  ['the fade', '', 'animationstart'],
  [
    'an app’s own transition',
    '[data-part=popover] { transition: scale 1s; @starting-style { scale: 0.9 } }',
    'transitionrun',
  ],
])('%s starts with the click', async (_, css, type) => {
  addCss(css)
  const { part, wrapper } = await mountClosed('P-Field')
  let starts = 0
  wrapper.element.addEventListener(type, ({ target }) => target === part('popover') && starts++)
  await press(at(part('trigger')))
  await frame()
  expect(starts).toBe(0)
  await release()
  await expect.poll(() => starts).toBe(1)
})
