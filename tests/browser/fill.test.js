import axe from 'axe-core'
import { describe, expect, test } from 'vitest'
import { at, click, drag, enter, frame, keys, moveTo, press, release } from './support/input.js'
import { screenOf, shifted } from './support/input.js'
import { addCss, inputOf, mountTemplate } from './support/mount.js'
import { expectFullyInView, openPopover } from './support/popover.js'
import { takeWarnings } from './support/warnings.js'

function mountFill(value, props, template = '<FillPicker v-bind="root" name="fill" />') {
  const fill = mountTemplate(template, { value, props })
  const find = (selector) => fill.wrapper.element.querySelector(selector)
  const tab = (type) => find(`[role=tab][data-type=${type}]`)
  return {
    ...fill,
    tab,
    choose: (type) => click(tab(type)),
    type: () => fill.part('body').dataset.type,
    stops: () => [...fill.wrapper.element.querySelectorAll('[data-stop]')],
    text: () => find('[data-part=root] [data-part=field]'),
    formValue: () => find('[name=fill]').value,
  }
}

describe('types', () => {
  test.each([
    ['#3380cc', /^#[\da-f]{6}$/],
    ['#3380CC80', /^#[\dA-F]{6}80$/],
    ['rgb(51,128,204)', /^rgb\([\d.]+,[\d.]+,[\d.]+\)$/],
    ['hsl(210deg 60% 50%)', /^hsl\([\d.]+deg [\d.]+% [\d.]+%\)$/],
    ['oklch(60% 0.1 250)', /^oklch\([\d.]+% [\d.]+ [\d.]+\)$/],
  ])('%s stays a solid, in its own spelling', async (value, spelling) => {
    const { part, state, updates, commits } = mountFill(value)
    await frame()
    expect([updates, part('stops')]).toEqual([[], undefined])
    await drag(at(part('canvas'), 0.3, 0.3))
    expect(state.value).toMatch(spelling)
    expect(commits).toEqual([state.value])
  })

  test('a solid fades out as a gradient, and comes back', async () => {
    const { choose, commits } = mountFill('rgb(255 0 0)')
    for (const type of ['linear', 'radial', 'solid']) await choose(type)
    expect(commits).toEqual([
      'linear-gradient(90deg, rgb(255 0 0) 0%, rgb(255 0 0 / 0) 100%)',
      'radial-gradient(rgb(255 0 0) 0%, rgb(255 0 0 / 0) 100%)',
      'rgb(255 0 0)',
    ])
  })

  test('the solid is the selected stop, and switching back restores the others', async () => {
    const { choose, stops, text, state } = mountFill('linear-gradient(red, #00F 20%, gold)')
    await click(stops()[1])
    await choose('solid')
    expect(state.value).toBe('#00F')
    await enter(text(), 'lime')
    await choose('linear')
    expect(state.value).toBe('linear-gradient(red, #00FF00 20%, gold)')
  })

  test('the parent’s own write forgets the stops', async () => {
    const { choose, state } = mountFill('linear-gradient(red, blue, gold)')
    await choose('solid')
    state.value = '#008080'
    await choose('radial')
    expect(state.value).toBe('radial-gradient(#008080 0%, #00808000 100%)')
  })

  test('`types` limits the tabs and the presets, and arrows switch', async () => {
    const presets = ['red', 'conic-gradient(red, blue)']
    const { all, tab, state, part, type } = mountFill('red', {
      types: ['solid', 'radial'],
      presets,
    })
    const tabs = () => all('tab').map(({ textContent }) => textContent)
    expect([tabs(), all('swatch').length]).toEqual([['Solid', 'Radial'], 1])
    await keys('Tab', 'ArrowRight')
    expect([document.activeElement, type()]).toEqual([tab('radial'), 'radial'])
    state.value = presets[1]
    await frame()
    expect(tabs()).toEqual(['Conic', 'Solid', 'Radial'])
    state.props.types = ['conic']
    await frame()
    expect(part('tabs')).toBeUndefined()
  })

  test('presets are of either kind, and the current one is marked', async () => {
    const presets = ['#00F', { name: 'Fire', color: 'radial-gradient(gold,red)' }, 'url(a.png)']
    const { all, commits } = mountFill('rgb(1, 2, 3)', { presets })
    expect(takeWarnings()).toEqual([expect.stringContaining('Preset ignored')])
    const marks = () => all('swatch').map(({ ariaSelected }) => ariaSelected)
    await click(all('swatch')[0])
    expect(marks()).toEqual(['true', 'false'])
    await keys('ArrowRight', 'Enter')
    expect(marks()).toEqual(['false', 'true'])
    expect(commits).toEqual(['rgb(0, 0, 255)', 'radial-gradient(gold,red)'])
  })
})

test('a pasted gradient replaces the fill, and a pasted color the stop', async () => {
  const { part, commits } = mountFill('red', { types: ['solid', 'radial'] })
  for (const text of [
    'conic-gradient(red, blue)',
    'background: radial-gradient(#F00, blue);',
    '#00FF00',
  ]) {
    inputOf(part('canvas')).focus()
    await navigator.clipboard.writeText(text)
    await keys('ControlOrMeta+v')
  }
  expect(commits).toEqual(['radial-gradient(#F00, blue)', 'radial-gradient(#00FF00, blue)'])
})

describe('the preview', () => {
  test.each(['ltr', 'rtl'])('turns a linear gradient, in %s', async (dir) => {
    const { part, commits } = mountFill('linear-gradient(to top, red, blue)', { dir })
    const middle = at(part('fill-preview'))
    await drag(at(part('thumb', 'angle')), shifted(middle, 40, 40))
    await drag(shifted(middle, -90, 0))
    await keys('Shift+ArrowUp')
    expect(commits).toEqual([135, 270, 280].map((n) => `linear-gradient(${n}deg, red, blue)`))
  })

  test('moves the center, turns a conic gradient around it, and Escape undoes a drag', async () => {
    const { part, state, edits } = mountFill('conic-gradient(red,blue)')
    await press(at(part('fill-preview'), 0.9, 0.9))
    await keys('Escape')
    await release()
    expect([state.value, edits.at(-1)[0]]).toEqual(['conic-gradient(red,blue)', 'cancel'])
    await drag(at(part('thumb', 'center')), at(part('fill-preview'), 0.25, 0.5))
    await press(at(part('thumb', 'angle')))
    await moveTo(shifted(at(part('thumb', 'center')), 80, 0))
    await release()
    expect(state.value).toBe('conic-gradient(from 90deg at 25% 50%, red, blue)')
    inputOf(part('thumb', 'center')).focus()
    await keys('ArrowDown', 'ArrowLeft')
    expect(state.value).toBe('conic-gradient(from 90deg at 24% 51%, red, blue)')
  })

  test('has no handle for a center that is a length', () => {
    const { part } = mountFill('radial-gradient(at 1em 2em, red, blue)')
    expect(part('fill-preview').children).toHaveLength(0)
  })
})

describe('tokens and layers', () => {
  test('a token is kept until its stop is edited, and follows the page', async () => {
    addCss('body { --a: red; --b: blue } .other { --a: lime }')
    const { part, stops, state, text, field } = mountFill('linear-gradient(var(--a), var(--b))')
    const spoken = () => inputOf(stops()[0]).ariaValueText
    await expect.poll(spoken).toBe('0%, vivid red')
    part('fill').classList.add('other')
    await expect.poll(spoken).toContain('green')
    await enter(field('stopPosition'), '10')
    await click(part('add'))
    await click(part('reverse'))
    expect(state.value).toBe('linear-gradient(var(--b) 0%, #008080 45%, var(--a) 90%)')
    await click(stops()[0])
    await press(at(part('canvas')))
    await keys('Escape')
    await release()
    expect(state.value).toContain('var(--a) 90%')
    await enter(text(), '#123456')
    expect(state.value).toBe('linear-gradient(var(--b) 0%, #008080 45%, #123456 90%)')
    await enter(text(), 'var(--b)')
    await expect.poll(() => state.value).toContain('var(--b) 90%')
  })

  test('a stop may be an if(), semicolons and all', async () => {
    const token = 'if(media(print): blue; else: red)'
    const { stops, state, field } = mountFill(`linear-gradient(${token}, teal)`)
    await expect.poll(() => inputOf(stops()[0]).ariaValueText).toBe('0%, vivid red')
    await enter(field('angle'), '10')
    expect(state.value).toBe(`linear-gradient(10deg, ${token}, teal)`)
  })

  test('a token that is not set is reported, and kept', async () => {
    const { invalid, field, state } = mountFill('linear-gradient(red, var(--later))')
    await enter(field('angle'), '10')
    expect(state.value).toBe('linear-gradient(10deg, red, var(--later))')
    expect(invalid.map(({ value }) => value)).toEqual(['var(--later)'])
    expect(takeWarnings()).toHaveLength(1)
  })

  test('a variable that holds an angle is not taken for a stop', async () => {
    addCss('body { --turn: 45deg }')
    const value = 'linear-gradient(var(--turn), red, blue)'
    const { invalid, type, updates } = mountFill(value)
    await frame()
    expect(invalid).toEqual([{ value, reason: 'var(--turn) is not a color here' }])
    expect([type(), updates]).toEqual(['solid', []])
    takeWarnings()
  })

  test('other layers are kept byte for byte, and never fetched', async () => {
    const around = (own) =>
      `URL( "/layer,1.png" )  no-repeat ,\t${own} 0 0/50% ,url(/layer2.png) RED`
    const presets = ['radial-gradient(gold, red)', around('conic-gradient(red, blue)')]
    const { field, choose, all, commits } = mountFill(around('linear-gradient(red,blue)'), {
      presets,
    })
    await enter(field('angle'), '10')
    await choose('solid')
    await click(all('swatch')[0])
    expect(commits).toEqual(
      ['linear-gradient(10deg, red, blue)', 'linear-gradient(red, red)', presets[0]].map(around),
    )
    expect(commits.every((css) => CSS.supports('background', css))).toBe(true)
    expect(document.querySelector('[style*=layer]')).toBeNull()
    expect(performance.getEntriesByType('resource').map(({ name }) => name)).not.toContainEqual(
      expect.stringMatching(/layer.*png/),
    )
  })
})

describe('as a form control', () => {
  test('a bad model keeps the last fill on show, and is submitted as it is', async () => {
    const { state, invalid, updates, formValue, field } = mountFill('linear-gradient(red, blue)')
    const bad = ['url(/a.png)', 'linear-gradient(red, nonsense)', 7, 'image-set(a(b))']
    for (const value of bad) {
      state.value = value
      await frame()
    }
    expect(invalid.map(({ value }) => value)).toEqual(bad)
    expect([field('text').value, formValue(), updates]).toEqual(['red', bad.at(-1), []])
    expect(takeWarnings()).toHaveLength(bad.length)
  })

  test('Escape gives a bad model back as it was', async () => {
    const { part, state, updates } = mountFill('url(/a.png)')
    await press(at(part('canvas')))
    await keys('Escape')
    await release()
    expect([updates.length, state.value]).toEqual([2, 'url(/a.png)'])
    takeWarnings()
  })

  test('an empty model stays empty until an edit is kept, and can be cleared again', async () => {
    const { part, state, formValue } = mountFill(
      null,
      { defaultValue: 'rgb(1 2 3)' },
      '<FillPicker v-bind="root" name="fill"><template #color><P-Canvas /><P-Clear /></template></FillPicker>',
    )
    await press(at(part('canvas')))
    await keys('Escape')
    await release()
    expect([state.value, formValue()]).toEqual([null, ''])
    await click(part('canvas'))
    expect(state.value).toMatch(/^rgb\(/)
    await click(part('clear'))
    expect([state.value, part('fill').dataset.empty]).toEqual([null, ''])
  })

  test.each(['<FillPicker v-bind="root" />', '<G-Root v-bind="root"><G-Color /></G-Root>'])(
    '`none` is empty in %s, and Escape gives it back',
    async (template) => {
      const { part, state, invalid, updates } = mountFill('none', {}, template)
      await press(at(part('canvas')))
      await keys('Escape')
      await release()
      expect([invalid, updates.length, state.value]).toEqual([[], 2, 'none'])
    },
  )

  test('without a model it keeps its own state, from its default', async () => {
    const { choose, formValue } = mountFill(
      undefined,
      {},
      '<FillPicker name="fill" default-value="#F00" styling="vanillacss" />',
    )
    expect(formValue()).toBe('#F00')
    await choose('conic')
    expect(formValue()).toMatch(/^conic-gradient/)
  })

  test.each(['disabled', 'readonly'])('%s stops every change', async (prop) => {
    const fill = mountFill('conic-gradient(red, blue)', { [prop]: true, presets: ['red'] })
    for (const name of ['tab', 'swatch', 'stops', 'canvas']) await click(fill.part(name))
    await drag(at(fill.part('fill-preview'), 0.1, 0.1))
    await drag(at(fill.part('thumb', 'angle')), at(fill.part('canvas')))
    expect(fill.updates).toEqual([])
  })
})

test('the popover shows and speaks the fill, and keeps the stops while it is closed', async () => {
  const value = 'linear-gradient(90deg, red 50%, blue 50%)'
  const fill = mountFill(value, { size: 'sm' }, '<FillPickerPopover v-bind="root" />')
  const { part, choose, state } = fill
  expect(part('trigger').ariaLabel).toBe('Choose a fill: Linear, vivid red, dark vivid blue')
  const colorAt = await screenOf(part('trigger'))
  expect([colorAt(0.3), colorAt(0.7)]).toEqual(['rgb(255,0,0)', 'rgb(0,0,255)'])
  await openPopover(fill)
  expectFullyInView(part('popover'))
  expect([document.activeElement, part('popover').offsetWidth]).toEqual([fill.tab('linear'), 264])
  await choose('solid')
  await keys('Escape')
  expect([part('popover'), document.activeElement]).toEqual([undefined, part('trigger')])
  await openPopover(fill)
  await choose('linear')
  expect(state.value).toBe(value)
})

test('every slot takes classes, also when unstyled', () => {
  const slots = {
    fill: ['root', 'tabs', 'tab', 'body', 'row', 'presets'],
    fillPreview: ['root', 'dial', 'angle', 'center'],
  }
  const ui = {}
  for (const group in slots)
    ui[group] = Object.fromEntries(slots[group].map((slot) => [slot, `${group}-${slot}`]))
  mountFill('conic-gradient(red, blue)', { ui, styling: 'unstyled', presets: ['red'] })
  const classes = [...document.querySelectorAll('[data-part=fill], [data-part=fill] *')]
  expect(new Set(classes.flatMap(({ classList }) => [...classList]))).toEqual(
    new Set(Object.values(ui).flatMap(Object.values)),
  )
})

test.each(['red', 'conic-gradient(red, blue)'])('axe finds nothing with %s', async (value) => {
  const { wrapper } = mountFill(value, { presets: ['red', 'radial-gradient(red, gold)'] })
  await frame()
  const { violations } = await axe.run(wrapper.element)
  expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([])
})
