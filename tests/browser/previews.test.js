import { describe, expect, test } from 'vitest'
import { nextTick } from 'vue'
import { deltaE } from '../support/oracle.js'
import { click, enter, frame, screenOf } from './support/input.js'
import { mountParts, mountTemplate, thumbOf } from './support/mount.js'

const WIDE = 'lab(60 100 100)'
const EMITTED = 'rgb(255, 71, 60)'
const paintOf = (element) => getComputedStyle(element).backgroundColor

describe('what shows the value shows what is emitted', () => {
  test('in the preview, thumbs, tracks, recent colors and the harmony', async () => {
    const { part, all, field, slider, state } = mountParts(
      `<P-InputText /><P-Preview compare /><P-SliderAlpha /><P-Slider channel="lab.a" /><P-Recent /><P-Harmony />
       <P-Swatch value="#FF473C" />`,
      { value: 'blue' },
    )
    await enter(field('text'), WIDE)
    expect(state.value).toBe('#FF473CFF')
    const swatches = [part('recent'), part('harmony')].map((list) => list.querySelector('button'))
    const painted = [
      part('current'),
      thumbOf(slider('alpha')),
      thumbOf(slider('lab.a')),
      ...swatches,
    ]
    expect(painted.map(paintOf)).toEqual(painted.map(() => EMITTED))
    expect(part('track').style.background).toContain(EMITTED)
    expect([swatches[0].ariaSelected, all('swatch').at(-1).ariaPressed]).toEqual(['true', 'true'])
  })

  test.each([
    [{ format: 'hex' }, WIDE, EMITTED],
    [{ format: 'hsl', precision: 0 }, 'hsl(0 0% 50.4%)', 'rgb(128, 128, 128)'],
    [
      { format: 'oklch' },
      'color(display-p3 1 0 0)',
      expect.stringMatching(/^color\(display-p3 (1|0\.99)/),
    ],
  ])('in the trigger, under %o', async (props, typed, paint) => {
    const { part, field } = mountTemplate('<P-Field v-bind="root" />', { value: '#00f', props })
    await enter(field(), typed)
    expect(paintOf(part('trigger').firstElementChild)).toEqual(paint)
  })

  test('in words', async () => {
    // Far beyond any gamut: the format maps it to another lightness and chroma.
    const { part, announcement, state } = mountParts(
      '<P-Swatch value="oklch(1 0.4 150)" /><P-Preview /><P-Canvas />',
      { props: { format: 'hex' } },
    )
    await click(part('swatch'))
    expect([state.value, announcement(), part('current').ariaLabel]).toEqual([
      '#FFFFFF',
      'white, #FFFFFF',
      'Current color: white',
    ])
    expect(part('canvas').querySelector('input').ariaValueText).toMatch(/, white$/)
  })
})

test('colors are marked to print, without a stylesheet too where they are fills', () => {
  const adjust = (element) => getComputedStyle(element).webkitPrintColorAdjust
  const parts = '<P-Canvas /><P-SliderHue /><P-Preview /><P-Swatch value="red" />'
  const styled = mountParts(parts).part
  const bare = mountParts(parts, { value: 'red', props: { styling: 'unstyled' } }).part
  const painted = [
    ...['canvas', 'track', 'thumb'].map((name) => styled(name)),
    bare('current'),
    bare('swatch'),
  ]
  expect(painted.map(adjust)).toEqual(painted.map(() => 'exact'))
})

describe('swatches', () => {
  test.each([
    ['<P-Swatch value="#BC8F8F" />', /^[a-z ]+, #BC8F8F$/],
    ['<P-Swatch value="#BC8F8F" aria-label="Clay" />', /^Clay$/],
    [`<P-SwatchGroup :colors="[{ name: 'Rosy brown', color: '#BC8F8F' }]" />`, /^Rosy brown$/],
  ])('%s is announced as it is read', async (parts, words) => {
    const { part, announcement } = mountParts(parts)
    await click(part('swatch'))
    expect(announcement()).toBe(part('swatch').ariaLabel)
    expect(announcement()).toMatch(words)
  })

  test.each([
    '<P-Swatch value="#00F8">BAR</P-Swatch>',
    `<P-SwatchGroup :colors="['#00F8']"><template #swatch>BAR</template></P-SwatchGroup>`,
  ])('content is over both halves: %s', async (parts) => {
    const bar = '<i style="display: block; width: 24px; height: 8px; background: lime" />'
    const { part } = mountParts(parts.replace('BAR', bar))
    const colorAt = await screenOf(part('swatch'))
    expect([colorAt(0.25), colorAt(0.75)]).toEqual(['rgb(0,255,0)', 'rgb(0,255,0)'])
    expect(deltaE(colorAt(0.75, 0.15), 'blue')).toBeGreaterThan(0.1)
  })

  test('the swatch slot gets color, name and selected, in an ink that shows', async () => {
    const slot =
      '<template #swatch="{ color, name, selected }">{{ color }}|{{ name }}|{{ selected }}{{ mark }}</template>'
    const { all, state } = mountParts(
      `<template v-for="mark in [state.mark]"><P-SwatchGroup :colors="state.colors">${slot}</P-SwatchGroup><P-Recent>${slot}</P-Recent></template>`,
      { value: 'navy', data: { mark: '', colors: [{ name: 'Navy', color: 'navy' }, 'white'] } },
    )
    const texts = () => all('swatch').map(({ textContent }) => textContent)
    expect(texts()).toEqual(['navy|Navy|true', 'white|white, #FFFFFF|false'])
    expect(all('swatch-content').map(({ style }) => style.color)).toEqual([
      'rgb(255, 255, 255)',
      'rgb(0, 0, 0)',
    ])
    all('swatch')[1].click()
    state.mark = '!'
    await nextTick()
    expect(texts()).toEqual([
      'navy|Navy|false!',
      'white|white, #FFFFFF|true!',
      '#FFFFFF|white, #FFFFFF|true!',
    ])
  })

  test('keepAlpha keeps the opacity, and the selection at any opacity', async () => {
    const { all, commits, color } = mountParts(
      `<P-SwatchGroup :colors="['red', 'blue', '#0F02']" keep-alpha />`,
      { value: '#FF000080' },
    )
    const selected = () => all('swatch').findIndex((swatch) => swatch.ariaSelected === 'true')
    expect(selected()).toBe(0)
    await click(all('swatch')[1])
    color.alpha.value = 20
    await frame()
    expect(selected()).toBe(1)
    await click(all('swatch')[2])
    expect([commits, selected()]).toEqual([['#0000FF80', '#00FF0022'], 2])
  })

  test('a name is the title unless the app turns that off', () => {
    const { all } = mountParts(
      `<P-Swatch value="red" label="Red" /><P-Swatch value="red" label="Red" :title="null" />
       <P-SwatchGroup v-for="titles in [undefined, false]" :titles :colors="[{ name: 'Red', color: 'red' }]" />`,
    )
    expect(
      all('swatch').map((swatch) => [swatch.getAttribute('title'), swatch.ariaLabel].join()),
    ).toEqual(['Red,Red', ',Red', 'Red,Red', ',Red'])
  })

  test.each(['Swatch value="red"', 'Clear', 'Copy', 'Paste'])(
    '%s stays a plain button under type: undefined',
    (tag) => {
      const { wrapper } = mountParts(`<P-${tag} :type="undefined" /><P-${tag} type="submit" />`)
      expect(wrapper.findAll('button').map(({ element }) => element.type)).toEqual([
        'button',
        'submit',
      ])
    },
  )
})
