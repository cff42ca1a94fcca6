// What other people's pages do to a popover. The basics are in ready-made.test.js.
import { describe, expect, onTestFinished, test } from 'vitest'
import { page } from 'vitest/browser'
import { watch } from 'vue'
import {
  at,
  click,
  drag,
  enter,
  frame,
  keys,
  moveTo,
  press,
  release,
  type,
} from './support/input.js'
import { mountTemplate } from './support/mount.js'
import { expectFullyInView, openPopover } from './support/popover.js'

const value = '#3380CCFF'
const OUTSIDE = { x: 800, y: 700 }

describe.each(['P-Popover', 'P-Field'])('%s', (tag) => {
  const picker = (attributes = '') =>
    `<${tag} v-bind="root" v-model:open="state.open" ${attributes} />`

  async function mountOpen(template = picker(), options) {
    const mounted = mountTemplate(template, {
      value,
      ...options,
      data: { open: false, ...options?.data },
    })
    await openPopover(mounted)
    return mounted
  }

  test('keeps its presses from the page around it', async () => {
    const heard = []
    const on = Object.fromEntries(
      ['pointerdown', 'mousedown', 'click', 'dblclick'].map((name) => [
        name,
        () => heard.push(name),
      ]),
    )
    const { part, field } = await mountOpen(`<div v-on="state.on">${picker()}</div>`, {
      data: { on },
    })
    heard.length = 0
    await drag(at(part('canvas')), OUTSIDE)
    await click(field('text'))
    expect([heard, document.activeElement]).toEqual([[], field('text')])
  })

  test('copies and pastes by keyboard', async () => {
    const { state } = await mountOpen()
    await keys('Control+c')
    state.value = '#000000FF'
    await keys('Control+v')
    expect(state.value.toUpperCase()).toBe(value)
  })

  test.each(['input', 'iframe'])(
    'stays open, and drags on, while an %s takes focus by code',
    async (editor) => {
      const { part, state, updates, commits } = await mountOpen(
        `<${editor} id="editor" style="float:right" />${picker()}`,
        {
          echo(next, state) {
            state.value = next
            document.querySelector('#editor').focus()
          },
        },
      )
      await drag(...[0.5, 0.4, 0.3].map((x) => at(part('canvas'), x)))
      expect([state.open, updates.length, commits.length]).toEqual([true, 3, 1])
    },
  )

  test('is back on top after its row has moved', async () => {
    const { part, state } = await mountOpen(
      `<div style="overflow:hidden;height:90px;translate:1px"><div v-for="row in state.rows" :key="row" style="height:40px">
        ${picker('v-if="row === 1"')}</div></div>`,
      { data: { rows: [1, 2, 3] } },
    )
    state.rows = [2, 1, 3]
    await frame()
    state.rows = [1, 2, 3]
    await frame()
    expectFullyInView(part('popover'))
    expect([
      part('popover').matches(':popover-open'),
      part('canvas').contains(document.activeElement),
    ]).toEqual([true, true])
  })

  test('leaves Escape alone while deactivated, and comes back on top', async () => {
    const { part, state } = await mountOpen(
      `<KeepAlive>${picker('v-if="!state.away"')}</KeepAlive>`,
    )
    state.away = true
    await frame()
    const escape = new KeyboardEvent('keydown', { key: 'Escape', bubbles: true, cancelable: true })
    expect(document.body.dispatchEvent(escape)).toBe(true)
    state.away = false
    await frame()
    expect(part('popover').matches(':popover-open')).toBe(true)
  })

  test('closes quietly when a post-flush watcher moves focus', async () => {
    const { state, part } = await mountOpen(`${picker()}<input id="next" />`)
    onTestFinished(
      watch(
        () => state.open,
        () => document.querySelector('#next').focus(),
        { flush: 'post' },
      ),
    )
    await keys('Escape')
    expect([part('popover'), document.activeElement.id]).toEqual([undefined, 'next'])
  })

  test('takes a press in what its slots teleport as its own', async () => {
    const { state } = await mountOpen(
      picker().replace(
        ' />',
        `><template #copy><Teleport to="body"><p id="menu" style="margin-left:500px">Menu</p></Teleport></template></${tag}>`,
      ),
    )
    await click(document.querySelector('#menu'))
    expect(state.open).toBe(true)
  })

  test.each([
    [1366, 650],
    [340, 650],
  ])('never covers its trigger, in a window of %d by %d', async (width, height) => {
    await page.viewport(width, height)
    onTestFinished(() => page.viewport(900, 800))
    const { part } = mountTemplate(
      `<div style="position:fixed;top:290px;left:20px">${picker(':sheet="false"')}</div>`,
      { value, data: { open: true } },
    )
    await expect.poll(() => part('popover')?.dataset.side).toBeTruthy()
    expectFullyInView(part('popover'))
    const { left, top } = part('trigger').getBoundingClientRect()
    for (const inset of [3, 26])
      expect(part('trigger').contains(document.elementFromPoint(left + inset, top + inset))).toBe(
        true,
      )
  })

  test('closes on a click in an iframe', async () => {
    const { state } = await mountOpen(`<iframe style="float:right" />${picker()}`)
    await click(document.querySelector('iframe'))
    await expect.poll(() => state.open).toBe(false)
  })

  test('closes when its trigger scrolls out of sight', async () => {
    const { state } = await mountOpen(
      `<div id="box" style="overflow:auto;height:60px">${picker()}<p style="height:500px" /></div>`,
    )
    document.querySelector('#box').scrollTop = 100
    await expect.poll(() => state.open).toBe(false)
  })

  test('follows an outside button that toggles it, and closes for any other', async () => {
    const { state, wrapper } = await mountOpen(
      `<button @click="state.open = !state.open">Toggle</button><button>Other</button>${picker()}`,
    )
    const [toggle, other] = wrapper.element.querySelectorAll('button')
    for (const [button, isOpen] of [
      [toggle, false],
      [toggle, true],
      [other, false],
    ]) {
      await click(button)
      await frame()
      expect(state.open).toBe(isOpen)
    }
  })

  describe('with confirm', () => {
    async function mountEdited() {
      const previews = []
      const mounted = await mountOpen(
        picker(`confirm name="c" :sections="{ recent: true }" @preview="state.onPreview"`),
        {
          data: { onPreview: (next) => previews.push(next.toUpperCase()) },
        },
      )
      await enter(mounted.field('text'), '#FF6900FF')
      expect([previews, mounted.updates]).toEqual([['#FF6900FF'], []])
      expect(document.querySelector('[name=c]').value).toBe(value)
      return { ...mounted, previews }
    }

    test('OK makes one edit', async () => {
      const mounted = await mountEdited()
      const { part, state, edits, previews } = mounted
      expect(part('confirm').textContent).toBe('OK')
      await click(part('confirm'))
      expect([state.value.toUpperCase(), state.open, edits.length, previews.length]).toEqual([
        '#FF6900FF',
        false,
        2,
        1,
      ])
      await openPopover(mounted)
      expect(part('recent').querySelectorAll('[role=option]')).toHaveLength(1)
    })

    test.each([
      ['Cancel', ({ part }) => click(part('cancel'))],
      ['Escape', () => keys('Escape')],
      ['a press outside', () => drag(OUTSIDE)],
      [
        'a press outside, with text half typed',
        ({ field }) => type(field('text'), 'red').then(() => drag(OUTSIDE)),
      ],
    ])('%s drops the edits', async (_, leave) => {
      const mounted = await mountEdited()
      await leave(mounted)
      expect([mounted.state.open, mounted.updates, mounted.previews.at(-1)]).toEqual([
        false,
        [],
        value,
      ])
      await openPopover(mounted)
      expect(mounted.field('text').value.toUpperCase()).toBe(value)
    })

    test('a paste and a drag wait too', async () => {
      const { part, updates, previews } = await mountEdited()
      await press(at(part('canvas')))
      await keys('Control+c')
      await moveTo(at(part('canvas'), 0.1))
      await release()
      await keys('Control+v')
      expect([previews.length, previews[3], updates]).toEqual([4, previews[1], []])
    })
  })

  test.each([
    ['sm', 28, 264],
    ['lg', 40, 336],
  ])('size %s scales the closed control and the popover', async (size, height, width) => {
    const { part } = await mountOpen(picker(`size="${size}"`))
    expect([(part('box') ?? part('trigger')).offsetHeight, part('popover').offsetWidth]).toEqual([
      height,
      width,
    ])
  })
})
