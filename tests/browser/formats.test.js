import { argbHex, asWritten, cmyk, defineFormat } from 'tintkit'
import { describe, expect, test } from 'vitest'
import { nextTick } from 'vue'
import { at, drag, enter, keys, press, release } from './support/input.js'
import { COMMON, mountParts, mountTemplate } from './support/mount.js'
import { takeWarnings } from './support/warnings.js'

const mountWith = (format, value, props, parts = '') =>
  mountParts(`${COMMON}<P-InputText />${parts}`, { value, props: { format, name: 'c', ...props } })
const submitted = ({ wrapper }) => wrapper.element.querySelector('[name=c]').value

describe('asWritten', () => {
  test.each([
    ['3380CC', 'FF6900', 'FF6900'],
    ['red', '#ff6900', '#ff6900'],
    [null, '#ff6900', '#ff6900'],
    ['210 60% 50%', '24.7 100% 50%', '24.7 100% 50%'],
    [0, 0xff6900, '#FF6900'],
    [{ id: 1, r: 51, g: 128, b: 204 }, { id: 1, r: 255, g: 105, b: 0 }, 'rgb(255, 105, 0)'],
    [{ hex: '#3380CC' }, { hex: '#FF6900' }, '#FF6900'],
  ])('answers %j in kind, and Escape gives it back', async (value, answer, text) => {
    const picker = mountWith(asWritten, value)
    expect(picker.field('alpha')).toBeUndefined()
    await press(at(picker.part('canvas')))
    await keys('Escape')
    await release()
    expect([picker.updates.length, picker.state.value]).toEqual([2, value])
    if (typeof value === 'string') expect(submitted(picker)).toBe(value)
    await enter(picker.field('hex'), 'FF6900')
    expect([picker.commits, submitted(picker)]).toEqual([[answer], text])
  })

  test('keeps the scale through black, and follows a change in place', async () => {
    const { field, state } = mountWith(asWritten, { r: 0.2, g: 0.5, b: 0.8 })
    await enter(field('hex'), '000')
    await enter(field('hex'), 'F00')
    expect(state.value).toEqual({ r: 1, g: 0, b: 0 })
    Object.assign(state.value, { g: 1, name: 'sun' })
    await nextTick()
    expect(field('hex').value).toBe('FFFF00')
    await enter(field('hex'), '00F')
    expect(state.value).toEqual({ r: 0, g: 0, b: 1, name: 'sun' })
  })

  test('takes the shape for an empty model from the default', async () => {
    const { field, state } = mountWith(asWritten, null, { defaultValue: [9, 9, 9] })
    await enter(field('hex'), 'F00')
    expect(state.value).toEqual([255, 0, 0])
  })

  test('made inline with a stated scale, it drags under a slow parent', async () => {
    const { part, commits } = mountTemplate(
      `<P-Root v-bind="root" :format="state.make({ scale: 1 })" :data-n="state.n"><P-Canvas /></P-Root>`,
      { value: [0, 0, 0], data: { make: asWritten.with, n: 0 }, echo: (_, state) => state.n++ },
    )
    await drag(at(part('canvas')), at(part('canvas'), 1.1, -0.1))
    expect(commits).toEqual([[expect.any(Number), expect.any(Number), expect.any(Number)]])
    expect(Math.max(...commits[0])).toBe(1)
  })
})

test.each([
  ['hexa', '#FF690080', false, undefined],
  [asWritten, '#ff690080', false, undefined],
  [asWritten, '#ff690080', undefined, '#ff690040'],
  [asWritten, 'rgb(255 105 0)', true, 'rgb(255 105 0 / 0.25)'],
  [asWritten, 0xff6900, true, undefined],
  ['hex', '#FF6900', true, undefined],
])('the alpha prop, case %#', async (format, value, alpha, answer) => {
  const { field, updates, color } = mountWith(format, value, { alpha })
  if (answer) await enter(field('alpha'), '25')
  else expect([field('alpha'), color.alpha.value]).toEqual([undefined, 100])
  expect(updates[0]).toBe(answer)
})

test('argbHex has alpha first, in the model and in typed text', async () => {
  const { field, color, commits } = mountWith(argbHex, '#80FF6900')
  expect([color.hexa.value, field('text').value]).toEqual(['#FF690080', '#80FF6900'])
  await enter(field('hex'), '#403380CC')
  await enter(field('hex'), 'red')
  expect(commits).toEqual(['#403380CC', '#40FF0000'])
})

describe('defineFormat', () => {
  const lamp = defineFormat({
    space: 'hsv',
    alpha: false,
    read({ hue }) {
      if (hue === undefined) throw new Error('no hue')
      return `hsv(${hue}, 100%, 100%)`
    },
    write({ coords: [hue] }, { previous }) {
      if (hue > 200) throw new Error('too blue')
      return { ...previous, hue }
    },
  })

  test('reads and writes a model of its own', async () => {
    const { field, commits } = mountWith(lamp, { room: 'hall', hue: 60 })
    expect([field('hex').value, field('alpha')]).toEqual(['FFFF00', undefined])
    await enter(field('hex'), 'lime')
    expect(commits).toEqual([{ room: 'hall', hue: 120 }])
  })

  test('writes each change once', () => {
    const written = []
    const format = defineFormat({
      read: ([red]) => `rgb(${red} 0 0)`,
      write({ coords: [red] }) {
        written.push(red * 255)
        return [red * 255]
      },
    })
    const { color } = mountWith(format, [0])
    written.length = 0
    color.hex.value = '#FF0000'
    expect(written).toEqual([255])
  })

  test('a throw keeps the last color and fires invalid', async () => {
    const { field, state, invalid, updates, edits } = mountWith(lamp, { hue: 60 })
    await enter(field('hex'), 'blue')
    state.value = {}
    await nextTick()
    expect(invalid.map(({ reason }) => reason)).toEqual(['too blue', 'no hue'])
    expect([field('hex').value, updates, edits]).toEqual(['FFFF00', [], []])
    expect(takeWarnings()).toHaveLength(2)
  })
})

test('a new format reads the model again', async () => {
  const { state, color, updates } = mountWith('hexa', '#80FF6900')
  state.props.format = argbHex
  await nextTick()
  expect([color.hexa.value, updates]).toEqual(['#FF690080', []])
})

test('a form gets the text that could not be read, until a color replaces it', async () => {
  const picker = mountWith('hex', 'brand-500')
  expect([submitted(picker), takeWarnings().length]).toEqual(['brand-500', 1])
  await enter(picker.field('hex'), 'red')
  expect(submitted(picker)).toBe('#FF0000')
})

describe('cmyk', () => {
  const inksOn = ({ field }) => [...'cmyk'].map((ink) => +field(`cmyk.${ink}`).value)
  const mountInks = (format, value) => mountWith(format, value, {}, '<P-InputCMYK />')

  test.each([
    [null, 'cmyk(0%, 58.8%, 100%, 0%)'],
    ['device-cmyk(0.75 37% 0 0.2)', 'cmyk(0%, 58.8%, 100%, 0%)'],
    [
      { c: 75, m: 37, y: 0, k: 20, id: 1 },
      { c: 0, m: 58.8, y: 100, k: 0, id: 1 },
    ],
  ])('answers %j', async (value, answer) => {
    const picker = mountInks(cmyk, value)
    if (value) expect(inksOn(picker)).toEqual([75, 37, 0, 20])
    await enter(picker.field('hex'), 'FF6900')
    expect([picker.commits, inksOn(picker)]).toEqual([[answer], [0, 59, 100, 0]])
  })

  test.each([
    [cmyk, 'cmyk(60%, 40%, 40%, 100%)'],
    ['hexa', '#000000FF'],
  ])('what was typed stays in the fields, case %#', async (format, answer) => {
    const picker = mountInks(format, '#FFFFFF')
    for (const [ink, text] of Object.entries({ k: '100', c: '60', m: '40', y: '40' }))
      await enter(picker.field(`cmyk.${ink}`), text)
    expect([inksOn(picker), picker.state.value]).toEqual([[60, 40, 40, 100], answer])
  })

  test('other inks for the same color are the parent’s write', async () => {
    const picker = mountInks(cmyk, '#FFFFFF')
    await enter(picker.field('cmyk.k'), '100')
    picker.state.value = 'cmyk(30%, 0%, 0%, 100%)'
    await nextTick()
    expect(inksOn(picker)).toEqual([30, 0, 0, 100])
  })
})
