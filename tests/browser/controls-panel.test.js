import axe from 'axe-core'
import { ControlsPanel, folder, useControls } from 'tintkit/controls'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { ref } from 'vue'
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
  shifted,
  type,
  useTouchScreen,
} from './support/input.js'
import { mountTemplate } from './support/mount.js'
import { EVERY_TYPE, mountPanel } from './support/panel.js'
import { drawerLoaded } from './drawer.js'

const sliders = (count, prefix = 's') =>
  Object.fromEntries(
    Array.from({ length: count }, (_, i) => [prefix + i, { value: 1, min: 0, max: 10 }]),
  )

test('a panel shows what the app’s components ask for, while they are mounted', async () => {
  const Scene = {
    template: '<output>{{ speed }}</output>',
    setup: () => useControls({ speed: 1 }, { folder: 'Scene' }),
  }
  const { state, part, wrapper } = mountTemplate(
    '<ControlsPanel styling="vanillacss" /><Scene v-if="state.isOn" />',
    { data: { isOn: true }, global: { components: { ControlsPanel, Scene } } },
  )
  await frame()
  await enter(part('field'), '3')
  expect(wrapper.find('output').text()).toBe('3')
  state.isOn = false
  await frame()
  expect([part('control'), part('folder')]).toEqual([undefined, undefined])
})

test('fields and folders make a layout of one’s own, with theme slots and labels', async () => {
  const { paths, part, store, within } = mountPanel(
    { a: 1, b: 2, f: { c: 3, d: 4 } },
    {
      props: {
        position: undefined,
        styling: 'unstyled',
        ui: { controlsField: { label: 'all' } },
        labels: { resetControl: (label) => `Undo ${label}` },
      },
      template: `<ControlsRoot v-bind="state.props">
        <ControlsFolder path="f"><ControlsField path="f.d" :ui="{ label: 'own' }" /></ControlsFolder>
        <ControlsField path="a" v-slot="{ field }"><b>{{ field.text() }}</b></ControlsField>
        <ControlsField path="missing" />
      </ControlsRoot>`,
    },
  )
  store.set('a', 5)
  await frame()
  expect([paths(), within('a', 'b').textContent, part('reset').title]).toEqual([
    ['f.d', 'a'],
    '5',
    'Undo a',
  ])
  expect([within('f.d', 'label').className, part('controls').className]).toEqual(['all own', ''])
})

test('hidden, disabled and options are reactive', async () => {
  const isOn = ref(false)
  const { paths, within } = mountPanel({
    a: { value: 1, hidden: isOn },
    f: folder(
      { b: { value: 'x', options: () => (isOn.value ? ['x', 'y'] : ['x']) } },
      { disabled: isOn },
    ),
  })
  isOn.value = true
  await frame()
  const select = within('f.b', 'select')
  expect([paths(), select.disabled, select.length]).toEqual([['f.b'], true, 2])
})

test('labels, options and errors stay text', async () => {
  const html = '<img src=x>'
  const { element, store } = mountPanel(
    { [html]: { it: { label: html, description: html, options: [html] } } },
    { props: { title: html } },
  )
  store.problem = html
  await frame()
  expect([element.querySelector('img'), element.textContent.split(html).length - 1]).toEqual([
    null,
    6,
  ])
})

test('keys typed in a field do not reach the app, while other keys do', async () => {
  const { within, store } = mountPanel({
    text: 'a',
    on: true,
    n: { value: 1, min: 0, max: 10, step: 1 },
  })
  const heard = []
  const note = ({ type, key }) => /^(Control|Shift)$/.test(key) || heard.push(`${type} ${key}`)
  for (const name of ['keydown', 'keyup']) {
    addEventListener(name, note)
    onTestFinished(() => removeEventListener(name, note))
  }
  within('text').focus()
  await keys('w', 'Space', 'Backspace', 'ArrowLeft', 'Control+a', 'Enter', 'F2', 'Control+b')
  within('on', 'input').focus()
  await keys('h')
  within('n', '[type=range]').focus()
  await keys('ArrowRight', 'w')
  expect(heard).toEqual(['F2', 'b', 'h', 'w'].flatMap((key) => [`keydown ${key}`, `keyup ${key}`]))
  expect(store.get('n')).toBe(2)
})

test('the fields’ native events stay inside', async () => {
  const heard = vi.fn()
  const { within, element } = mountPanel(
    { a: 1, on: true },
    { props: { onInput: heard, onChange: heard } },
  )
  for (const name of ['input', 'change']) element.addEventListener(name, heard)
  await enter(within('a'), '2')
  await click(within('on', 'input'))
  expect(heard).not.toHaveBeenCalled()
})

test.each([
  ['its folder closes', ({ store }) => (store.find('f').open = false)],
  ['the panel is disabled', ({ state }) => (state.props.disabled = true)],
  ['its component unmounts', ({ unmount }) => unmount()],
])('a drag commits once when %s', async (_, interrupt) => {
  for (const [it, part] of [
    [{ value: 1, min: 0, max: 10 }, 'slider'],
    ['red', 'canvas'],
  ]) {
    const panel = mountPanel({ f: { it } })
    if (part === 'canvas') await click(panel.part('trigger'))
    await expect.poll(() => panel.part(part)).toBeTruthy()
    await press(at(panel.part(part), 0.7))
    interrupt(panel)
    await frame()
    expect(panel.commits).toEqual([panel.changes.at(-1)])
    await release()
    expect(panel.commits.length).toBe(1)
    panel.wrapper.unmount()
  }
})

describe('the tools', () => {
  test('reset, undo and redo', async () => {
    const { within, named, store, changes } = mountPanel({ a: 1, b: 1 })
    await enter(within('a'), '2')
    await enter(within('b'), '3')
    await click(named('Reset a'))
    expect([store.get('a'), named('Reset a'), document.activeElement.dataset.path]).toEqual([
      1,
      undefined,
      'a',
    ])
    await click(named('Undo'))
    await click(named('Redo'))
    await click(named('More'))
    await drawerLoaded()
    await click(named('Reset all'))
    expect(changes.slice(2)).toEqual([
      ['a', 1, 'user'],
      ['a', 2, 'undo'],
      ['a', 1, 'undo'],
      ['b', 1, 'user'],
    ])
  })

  test('the filter looks into closed folders', async () => {
    const { named, paths, element } = mountPanel({
      speed: 1,
      Light: folder({ power: 1, spread: 1 }, { open: false }),
    })
    for (const [text, shown] of [
      ['SP', ['speed', 'Light.spread']],
      ['lig', ['Light.power', 'Light.spread']],
      ['', ['speed']],
      ['z', []],
    ]) {
      await type(named('Filter'), text)
      expect(paths()).toEqual(shown)
    }
    expect(element.textContent).toContain('Nothing matches')
  })

  test('presets', async () => {
    const { within, named, store, element } = mountPanel({ a: 1 })
    await click(named('Presets'))
    await drawerLoaded()
    await enter(named('Preset name'), 'One')
    await enter(within('a'), '2')
    const select = element.querySelector('select')
    expect(select.selectedOptions[0].text).toBe('One *')
    await type(named('Preset name'), 'Two')
    await click(named('Save'))
    select.focus()
    await keys('ArrowUp')
    expect(store.get('a')).toBe(1)
    await enter(within('a'), '5')
    await click(named('Revert preset'))
    await click(named('Delete preset'))
    expect([store.get('a'), store.presets.names]).toEqual([1, ['Two']])
  })

  test('export and import, which says why it refuses a file', async () => {
    const { named, store, part } = mountPanel({ a: 1 })
    const links = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => {})
    const dialogs = vi.spyOn(HTMLInputElement.prototype, 'click').mockImplementation(() => {})
    async function importText(text) {
      await click(named('Import'))
      const transfer = new DataTransfer()
      transfer.items.add(new File([text], 'a.json'))
      Object.assign(dialogs.mock.contexts.at(-1), { files: transfer.files }).dispatchEvent(
        new Event('change'),
      )
    }
    await click(named('More'))
    await drawerLoaded()
    await click(named('Export'))
    store.set('a', 2)
    await importText(new Uint8Array([0x22, 0xe9, 0x22]))
    await expect.poll(() => part('problem')?.textContent).toContain('not UTF-8')
    await importText('{')
    await expect.poll(() => part('problem')?.textContent).toContain('not JSON')
    await importText(await (await fetch(links.mock.contexts[0].href)).text())
    await expect.poll(() => store.get('a')).toBe(1)
    expect(part('problem')).toBeUndefined()
  })

  test('Apply and Discard', async () => {
    const { within, named, store } = mountPanel({ a: 1 }, { options: { deferred: true } })
    await enter(within('a'), '2')
    await click(named('Discard'))
    expect(within('a').value).toBe('1')
    await enter(within('a'), '3')
    expect(store.get('a')).toBe(1)
    await click(named('Apply'))
    expect(store.get('a')).toBe(3)
  })
})

test('a docked panel moves by its title, stays in view, and collapses on a click', async () => {
  const { part, paths } = mountPanel({ a: 1 }, { props: { position: 'bottom-right' } })
  const box = () => part('controls').getBoundingClientRect()
  const { left, top, right, bottom } = box()
  expect([right, bottom]).toEqual([innerWidth - 8, innerHeight - 8])
  await drag(at(part('title')), shifted(at(part('title')), -100, -200))
  expect([box().left, box().top, paths()]).toEqual([left - 100, top - 200, ['a']])
  part('title').focus()
  await keys('ArrowUp', 'Alt+ArrowRight')
  expect([box().right, box().top]).toEqual([innerWidth, top - 216])
  await click(part('title'))
  expect(paths()).toEqual([])
})

test('a panel is resized by its free edge, with the pointer or the keys', async () => {
  const { part } = mountPanel({ a: 1 }, { props: { position: 'top-right' } })
  const box = () => part('controls').getBoundingClientRect()
  const { width, right } = box()
  await moveTo(at(part('title')))
  await expect.poll(() => part('resizer')).toBeTruthy()
  await drag(at(part('resizer')), shifted(at(part('resizer')), -100))
  expect([box().width, box().right]).toEqual([width + 100, right])
  part('resizer').focus()
  await keys('ArrowRight')
  expect([box().width, +part('resizer').ariaValueNow]).toEqual([width + 84, width + 84])
})

test('long labels show in full on hover and focus, and long numbers always', async () => {
  const long = 'ambient occlusion radius scale'
  const { within, part, element } = mountPanel({
    [long]: { value: 1234.56, min: 0, max: 5000, unit: 'px' },
    at: [1234.56, -1234.56, 1234.56],
  })
  const isCut = (each) => each.scrollWidth > each.clientWidth
  const label = within(long, 'label')
  const { offsetHeight } = element
  await moveTo({ x: 0, y: 0 })
  expect([isCut(label), [...element.querySelectorAll('[data-part=field]')].some(isCut)]).toEqual([
    true,
    false,
  ])
  await moveTo(at(part('slider')))
  expect([isCut(label), element.offsetHeight]).toEqual([false, offsetHeight])
  await moveTo({ x: 0, y: 0 })
  within(long).focus()
  expect(isCut(label)).toBe(false)
})

test('compact rows are lower', () => {
  const heightIn = (density) =>
    mountPanel({ a: 1 }, { props: { density } }).part('control').offsetHeight
  expect([heightIn('normal'), heightIn('compact')]).toEqual([28, 22])
})

test('rows are larger on a touch screen', async () => {
  const { part } = mountPanel({ a: 1 })
  const { offsetHeight } = part('control')
  await useTouchScreen()
  await expect.poll(() => part('control').offsetHeight).toBe(offsetHeight + 12)
})

test.each(['light', 'dark'])(
  'axe finds nothing in any type or tool, in %s',
  async (colorScheme) => {
    await commands.media({ colorScheme, reducedMotion: 'reduce' })
    const { named, store, element } = mountPanel(EVERY_TYPE(), { options: { deferred: true } })
    store.set('number', 2)
    store.set('text', 2)
    store.problem = 'A problem'
    for (const tool of ['Presets', 'More']) {
      await click(named(tool))
      await drawerLoaded()
      const { violations, passes } = await axe.run(element, {
        rules: { 'target-size': { enabled: true } },
      })
      expect(
        violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
      ).toEqual([])
      expect(passes.length).toBeGreaterThan(10)
    }
  },
)

describe('cost', () => {
  test('one change renders one row, and a closed folder nothing', async () => {
    // Over the panel, it would bring the code that loads on demand.
    await moveTo({ x: 0, y: 0 })
    const rendered = []
    const note = function () {
      rendered.push(`${this.$options.name} ${this.$el.closest?.('[data-path]')?.dataset.path}`)
    }
    const { store, paths, element } = mountPanel(
      { ...sliders(5), closed: folder(sliders(5), { open: false }) },
      { global: { mixins: [{ updated: note }] } },
    )
    store.set('s2', 2)
    store.set('closed.s2', 2)
    await frame()
    expect(rendered.splice(0).sort()).toEqual(['ControlsRow s2'])
    // A slider's inputs are functional components, which no mixin reaches, but each render writes `value`.
    const written = new Set()
    const observer = new MutationObserver((records) => {
      for (const { target } of records) written.add(target.closest('[data-path]')?.dataset.path)
    })
    observer.observe(element, { subtree: true, attributes: true })
    onTestFinished(() => observer.disconnect())
    store.set('s2', 3)
    await frame()
    expect([rendered, [...written], paths().length]).toEqual([[], ['s2'], 5])
  })

  test('an idle panel runs no timer or frame callback', async () => {
    const { store } = mountPanel(EVERY_TYPE())
    onTestFinished(store.persist('idle'))
    await frame()
    const wait = new Promise((resolve) => setTimeout(resolve, 300))
    const spies = ['setTimeout', 'setInterval', 'requestAnimationFrame'].map((name) =>
      vi.spyOn(window, name),
    )
    await wait
    expect(spies.map(({ mock }) => mock.calls.length)).toEqual([0, 0, 0])
  })

  test('a long panel renders what is near the view, and scrolling and Tab reach the rest', async () => {
    const { part, paths, within, store } = mountPanel(sliders(1000), {
      props: { position: 'top-right' },
    })
    await frame()
    const body = part('body')
    const { scrollHeight } = body
    expect(paths().length).toBeLessThanOrEqual(60)
    await type(within('s3'), '7')
    store.set('s999', 4)
    body.scrollTop = scrollHeight
    await expect.poll(() => within('s999')?.value).toBe('4')
    expect([body.scrollHeight, within('s3').value]).toEqual([scrollHeight, '7'])
    expect(paths().length).toBeLessThanOrEqual(100)

    const first = paths().find((path) => +path.slice(1) > 100)
    within(first, '[type=range]').focus({ preventScroll: true })
    await keys('Shift+Tab')
    expect(document.activeElement).toBe(within(`s${first.slice(1) - 1}`))
  })
})
