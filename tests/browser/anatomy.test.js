// The manual's tables of elements, theme slots and keys come from packages/anatomy.
import { mount } from '@vue/test-utils'
import * as picker from 'tintkit'
import * as gradient from 'tintkit/gradient'
import { WedgePicker } from 'tintkit/primitives'
import { expect, test } from 'vitest'
import { commands } from 'vitest/browser'
import { h, nextTick } from 'vue'

const { parts } = await commands.anatomy()
const kit = { ...picker, ...gradient, WedgePicker }
const NAMES = Object.keys(kit).filter((name) => /^(Color|Fill|Gradient|Wedge)/.test(name))

const COLOR = 'oklch(0.8 0.3 150 / 0.5)'
const GRADIENT = 'conic-gradient(in oklch, red, gold, teal, blue)'
const COLORS = [COLOR, 'red', '#00f8']
const IMAGE = `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"><path fill="teal" d="M0 0h40v40H0z"/></svg>`
const READY = { size: 'sm', presets: COLORS, sections: { paste: true, clear: true } }
const OPEN = { open: true, confirm: true }

/** Props that bring out as much of a part as they can, and what to wait for. */
const SETUPS = {
  ColorPicker: [READY],
  ColorPickerPopover: [{ ...READY, ...OPEN }, '[data-side] [data-part=panel]'],
  ColorPickerField: [
    { ...READY, ...OPEN, clearable: true, plain: true, sheet: true },
    '[data-part=panel]',
  ],
  ColorPickerCanvas: [{ type: 'OKLCH' }, '[data-part=boundary]'],
  ColorPickerSlider: [{ channel: 'oklch.h' }],
  ColorPickerChannel: [{ channel: 'lab.a' }],
  ColorPickerInputChannel: [{ channel: 'lab.a' }],
  ColorPickerSwatch: [{ value: COLOR }],
  ColorPickerSwatchGroup: [
    {
      groups: ['A', 'B'].map((name) => ({ name, colors: COLORS })),
      addable: true,
      removable: true,
    },
  ],
  ColorPickerRecent: [{ storageKey: 'anatomy' }, '[data-part=recent]'],
  ColorPickerPreview: [{ compare: true }],
  ColorPickerImage: [{ src: IMAGE, swatches: 2 }, '[data-part=swatch]'],
  ColorPickerContrast: [{ background: 'white' }],
  ColorPickerContrastLine: [{ background: 'white' }],
  ColorScale: [{ colors: { Wide: COLOR, Red: 'red' }, info: 'L: oklch.l', deltas: true }],
  WedgePicker: [{ label: 'Notes', modelValue: 1, rings: [[{ value: 1 }, { value: 2 }]] }],
  FillPicker: [{ size: 'sm', presets: [GRADIENT, 'red'] }],
  FillPickerPopover: [{ size: 'sm', open: true }, '[data-side] [data-part=tabs]'],
}

/** Mounts a component in a form, with the root that it needs, and gives its own elements. */
async function mountPart(name, state) {
  localStorage.setItem('anatomy', JSON.stringify({ version: 1, colors: COLORS }))
  const [props, awaited] = SETUPS[name] ?? []
  const isGradient = /^(Fill|Gradient)/.test(name)
  const root = { styling: 'vanillacss', modelValue: isGradient ? GRADIENT : COLOR, ...state }
  if (!isGradient) root.format = 'oklch'
  const isRoot = /^(Fill|ColorPicker(Field|Popover)?$)|Root$/.test(name)
  const Root = isGradient ? kit.GradientPickerRoot : kit.ColorPickerRoot
  const own = (node) => h('section', [node])
  const inRoot = () => {
    const part = () => own(h(kit[name], props))
    return name === 'ColorPickerContrastLine' ? h(kit.ColorPickerCanvas, part) : part()
  }
  const wrapper = mount(
    () => h('form', [isRoot ? own(h(kit[name], { ...root, ...props })) : h(Root, root, inRoot)]),
    { attachTo: document.body },
  )
  const section = wrapper.element.querySelector('section')
  await nextTick()
  if (awaited && !state?.disabled)
    await expect.poll(() => section.querySelector(awaited)).toBeTruthy()
  return { all: (selector) => [...section.querySelectorAll(selector)], wrapper }
}

const withHeld = (name) => [parts[name], ...parts[name].holds.flatMap(withHeld)]
const unlisted = (found, listed) => [...new Set(found)].filter((each) => !listed.includes(each))

/** As `thumb` and `thumb[disabled]`. */
function marksOf(element) {
  const data = element.getAttributeNames().flatMap((name) => /^data-(.+)/.exec(name)?.[1] ?? [])
  if (!data.length) return []
  const part = element.closest('[data-part]').dataset.part
  const name = element.dataset.part ?? `${part} ${element.localName}`
  return [name, ...data.filter((each) => each !== 'part').map((each) => `${name}[${each}]`)]
}

test('every component has an anatomy', () => {
  expect(Object.keys(parts).sort()).toEqual(NAMES.sort())
})

test.each(NAMES)('%s renders only the elements and theme slots that are listed', async (name) => {
  const marks = []
  const classes = []
  for (const state of [{}, { disabled: true }, { readonly: true, modelValue: null }]) {
    const { all, wrapper } = await mountPart(name, state)
    marks.push(...all('*').flatMap(marksOf))
    classes.push(...all('*').flatMap((element) => [...element.classList]))
    wrapper.unmount()
  }

  const listed = withHeld(name).flatMap(({ elements }) =>
    Object.entries(elements).flatMap(([part, data]) => [
      part,
      ...data.map((each) => `${part}[${each}]`),
    ]),
  )
  expect.soft(unlisted(marks, listed)).toEqual([])
  expect.soft(unlisted(Object.keys(parts[name].elements).slice(0, 1), marks)).toEqual([])

  const groups = classes.flatMap((each) => /^tintkit-(?!shared-)(.+)-\w+$/.exec(each)?.[1] ?? [])
  const themes = withHeld(name).flatMap(({ theme }) => theme)
  expect.soft(unlisted(groups, themes)).toEqual([])
  expect.soft(unlisted(parts[name].theme, groups)).toEqual([])
})

const MOVES = [
  'ArrowLeft',
  'ArrowRight',
  'ArrowUp',
  'ArrowDown',
  'PageUp',
  'PageDown',
  'Home',
  'End',
]
const KEYS = [...MOVES, 'Enter', 'Tab', 'Delete', 'Backspace', ...' wasdcvzy+=-0', 'Escape']
const PRESSES = ['Alt+', 'Ctrl+'].flatMap((held) => KEYS.slice(0, 4).map((key) => held + key))

function isTaken(element, press) {
  const key = press.replace(/^(Alt|Ctrl)\+/, '')
  const options = {
    key,
    code: /^[a-z]$/.test(key) ? `Key${key.toUpperCase()}` : key,
    altKey: press.startsWith('Alt+'),
    ctrlKey: press.startsWith('Ctrl+'),
    bubbles: true,
    cancelable: true,
  }
  const isPrevented = !element.dispatchEvent(new KeyboardEvent('keydown', options))
  element.dispatchEvent(new KeyboardEvent('keyup', options))
  return isPrevented
}

test.each(NAMES)('%s takes the keys that are listed', async (name) => {
  const { all } = await mountPart(name)
  const taken = []
  for (const press of [...PRESSES, ...KEYS]) {
    const stops = all('input, button, select, [tabindex]')
    for (const element of stops) {
      if (element.isConnected && isTaken(element, press)) taken.push(press)
      await nextTick()
      if (taken.includes(press)) break
    }
  }
  const pressesOf = ({ keys }) => Object.values(keys).flatMap(({ presses }) => presses)

  expect.soft(unlisted(taken, withHeld(name).flatMap(pressesOf))).toEqual([])
  // The other keys act only in some states, or are the browser's own.
  const moves = pressesOf(parts[name]).filter((press) => MOVES.includes(press.replace('Alt+', '')))
  expect.soft(unlisted(moves, taken)).toEqual([])
})
