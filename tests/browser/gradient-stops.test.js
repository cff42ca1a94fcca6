import { describe, expect, onTestFinished, test } from 'vitest'
import { at, click, drag, frame, keys, moveTo, press, release } from './support/input.js'
import { screenOf, shifted, touch, useTouchScreen } from './support/input.js'
import { addCss, mountTemplate } from './support/mount.js'

const ROOTS = {
  gradient: '<G-Root v-bind="root"><G-Stops /><G-Color /></G-Root>',
  fill: '<FillPicker v-bind="root" />',
}

function mountStops(stops, { root = 'gradient', ...props } = {}) {
  const picker = mountTemplate(`<div style="padding: 100px 20px">${ROOTS[root]}</div>`, {
    value: `linear-gradient(${stops})`,
    props,
  })
  const find = (selector) => picker.wrapper.element.querySelector(selector)
  return {
    ...picker,
    track: find('[data-part=stops] [data-part=track]'),
    stop: (id) => find(`[data-stop="${id}"]`),
    selected: () => +find('[data-stop][data-selected]').dataset.stop,
    endings: () => picker.edits.map(([name]) => name),
  }
}

const focusedStop = () => +document.activeElement.parentElement.dataset.stop

describe('stops at one place', () => {
  const PILE = 'red, lime 50%, gold 50%, blue 51%, black'

  test.each([{}, { root: 'fill' }, { readonly: true }])(
    'take turns at a click, with %j',
    async (props) => {
      const { track, selected, edits } = mountStops(PILE, props)
      for (const id of [3, 1, 2, 3]) {
        await click(track)
        expect([selected(), focusedStop()]).toEqual([id, id])
      }
      expect(edits).toEqual([])
    },
  )

  test('a drag takes the selected one, and keeps it selected', async () => {
    const { track, selected, commits } = mountStops('red 50%, blue 50%')
    await drag(at(track), at(track, 0.2))
    expect([commits, selected()]).toEqual([['linear-gradient(red 20%, blue 50%)'], 0])
  })
})

describe.each(Object.keys(ROOTS))('dragging a stop off the bar of a %s', (root) => {
  const THREE = 'red, lime 50%, blue'

  test('shows the bar without it, and removes it in one edit', async () => {
    const { stop, track, commits, endings } = mountStops(THREE, { root })
    await press(at(stop(1)))
    await moveTo(shifted(at(stop(1)), 10, 30))
    expect(stop(1).dataset.removing).toBeUndefined()
    await moveTo(shifted(at(stop(1)), 0, 90))
    expect(stop(1).dataset.removing).toBe('')
    expect((await screenOf(track))(0.35)).toMatch(/^rgb\(16\d,0,[89]\d\)$/)
    await release()
    expect([commits, endings(), focusedStop()]).toEqual([
      ['linear-gradient(red 0%, blue 100%)'],
      ['start', 'commit'],
      0,
    ])
  })

  test('Escape brings it back, and so does a return to the bar', async () => {
    const { stop, track, state, endings } = mountStops(THREE, { root })
    await press(at(stop(1)))
    await moveTo(at(track, 0.6))
    await moveTo(shifted(at(track, 0.6), 0, -90))
    await keys('Escape')
    await release()
    expect([state.value, stop(1).dataset.removing]).toEqual([
      `linear-gradient(${THREE})`,
      undefined,
    ])
    await drag(at(stop(1)), shifted(at(track), 0, 90), at(track, 0.3))
    expect(state.value).toBe('linear-gradient(red 0%, lime 30%, blue 100%)')
    expect(endings()).toEqual(['start', 'cancel', 'start', 'commit'])
  })
})

test('a stop at a length can be dragged off, but the last two cannot', async () => {
  const { stop, track, commits } = mountStops('red, lime 2em, blue')
  await drag(at(stop(1)), shifted(at(track, 0.7), 0, 90))
  await press(at(stop(0)))
  await moveTo(shifted(at(track, 0.2), 0, 90))
  expect(stop(0).dataset.removing).toBeUndefined()
  await release()
  expect(commits).toEqual(['linear-gradient(red, blue)', 'linear-gradient(red 20%, blue 100%)'])
})

test('a stop that is added and dragged off at once changes nothing', async () => {
  const { track, state, endings } = mountStops('red, blue')
  await drag(at(track), shifted(at(track), 0, 90))
  expect([state.value, endings()]).toEqual(['linear-gradient(red, blue)', ['start', 'cancel']])
})

test('a held stop ignores keys, and outlives a write that drops it', async () => {
  const { stop, track, state, updates } = mountStops('red, lime, blue')
  await press(at(stop(2)))
  await keys('Delete', 'ArrowLeft')
  state.value = 'linear-gradient(red, teal)'
  await frame()
  await moveTo(shifted(at(track), 0, 90))
  await release()
  expect(updates).toEqual([])
})

describe('the first pick on a fully transparent stop', () => {
  test('is opaque in a solid that has become a gradient', async () => {
    const { wrapper, part, state } = mountTemplate(ROOTS.fill, { value: '#ff0000' })
    await click(wrapper.get('[role=tab][data-type=linear]').element)
    await click(wrapper.get('[data-stop="1"]').element)
    await click(part('canvas'))
    expect(state.value).toMatch(/#ff0000 0%, #[78]\w{5}(ff)? 100%/)
  })

  test.each([
    ['is opaque', '<G-Color />', /^#\w{6}(ff)?$/i],
    ['is opaque', '<G-Color><P-Panel /></G-Color>', /^#\w{6}(ff)?$/i],
    ['keeps its alpha', '<G-Color><P-SliderHue /></G-Color>', /^#(?!ff0000)\w{6}00$/i],
  ])('%s in %s', async (_, parts, color) => {
    const { part, commits } = mountTemplate(`<G-Root v-bind="root">${parts}</G-Root>`, {
      value: 'linear-gradient(#ff000000, blue)',
    })
    await click(part('slider'))
    expect(/#\w+/.exec(commits[0])[0]).toMatch(color)
  })
})

describe('a finger', () => {
  async function mountTall(stops) {
    await useTouchScreen()
    addCss('body { min-height: 300vh }')
    onTestFinished(() => scrollTo(0, 0))
    const picker = mountStops(stops)
    await frame()
    return picker
  }

  async function swipe(from, ...moves) {
    await touch('touchStart', from)
    for (const move of moves) await touch('touchMove', shifted(from, ...move))
    // A finger that rests before it lifts leaves no fling behind.
    for (let i = 0; moves.length && i < 4; i++)
      await touch('touchMove', shifted(from, ...moves.at(-1)))
    await touch('touchEnd')
  }

  test('adds with a tap, moves along the bar, and removes by turning off it', async () => {
    const { track, stop, commits } = await mountTall('black, white')
    await swipe(at(track, 0.4))
    await swipe(at(stop(2)), [20, 1], [track.offsetWidth * 0.3, -10])
    await swipe(at(stop(2)), [-20, 1], [-25, -50], [-25, -95])
    expect([scrollY, ...commits]).toEqual([
      0,
      'linear-gradient(black 0%, #666666 40%, white 100%)',
      'linear-gradient(black 0%, #666666 70%, white 100%)',
      'linear-gradient(black 0%, white 100%)',
    ])
  })

  test('taps through stops at one place', async () => {
    const { track, selected, edits } = await mountTall('red 50%, blue 50%')
    await swipe(at(track))
    await expect.poll(selected).toBe(1)
    expect(edits).toEqual([])
  })

  test.each([
    ['bar', 0.25],
    ['stop', 0.5],
  ])('scrolls with a vertical swipe from the %s, and emits nothing', async (_, x) => {
    const { track, updates, edits, selected } = await mountTall('red, lime, blue')
    await swipe(at(track, x), [3, -2], [4, -30], [12, -60], [20, -90])
    await expect.poll(() => scrollY).toBeGreaterThan(30)
    expect([updates, edits, selected()]).toEqual([[], [], 0])
  })
})
