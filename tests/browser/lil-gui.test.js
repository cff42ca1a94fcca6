// The same seeded calls go to the real lil-gui and to ours.
import fc from 'fast-check'
import LilGUI from 'lil-gui'
import GUI from 'tintkit/gui'
import ShimGUI from 'tintkit/gui/shim'
import { expect, onTestFinished, test } from 'vitest'
import { at, click, drag, enter, frame } from './support/input.js'

const COLORS = { hex: 1, short: 1, rgb: 1, int: 1, floats: 1, bytes: 255 }

function createState() {
  let hidden = 3
  return {
    number: 5,
    other: -0.25,
    endless: Infinity,
    text: 'a',
    flag: true,
    action() {},
    get wrapped() {
      return hidden
    },
    set wrapped(value) {
      hidden = Math.round(value)
    },
    hex: '#AA00ff',
    short: '#a0f',
    rgb: 'rgb(170, 0, 255)',
    int: 0x00aa0f,
    floats: { r: 0.667, g: 0, b: 1 },
    bytes: [170, 0, 255],
  }
}

const PLAIN = Object.keys(createState()).filter((key) => !(key in COLORS))
const small = fc.nat(20)
const call = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)), small)
const name = fc.constantFrom('a', 'b', 'c', 'number')

const calls = fc.array(
  fc.oneof(
    {
      weight: 3,
      arbitrary: call(
        'add',
        fc.constantFrom(...PLAIN),
        fc.constantFrom([], [0], [0, 10], [0, 10, 2], [[1, 'a', true]], [{ One: 1, A: 'a' }]),
      ),
    },
    call('addColor', fc.constantFrom(...Object.keys(COLORS))),
    { weight: 3, arbitrary: call('gui', fc.constantFrom('addFolder', 'addFolder', 'title'), name) },
    call(
      'gui',
      fc.constantFrom('open', 'show', 'reset'),
      fc.option(fc.boolean(), { nil: undefined }),
    ),
    call('gui', fc.constantFrom('close', 'hide', 'destroy'), fc.constant()),
    { weight: 2, arbitrary: call(fc.constantFrom('save', 'load'), fc.boolean()) },
    {
      weight: 4,
      arbitrary: call(fc.constantFrom('setValue', 'write'), fc.integer({ min: -20, max: 255 })),
    },
    call('controller', fc.constantFrom('min', 'max', 'step', 'decimals'), small),
    call('controller', 'name', name),
    call('controller', 'options', fc.constant([1, 2])),
    call(
      'controller',
      fc.constantFrom('enable', 'disable', 'show', 'listen'),
      fc.option(fc.boolean(), { nil: undefined }),
    ),
    call('controller', fc.constantFrom('reset', 'hide', 'updateDisplay', 'destroy'), fc.constant()),
  ),
  { minLength: 20, maxLength: 60, size: 'max' },
)

function valueFor(property, number) {
  const byte = Math.abs(number)
  const values = {
    text: `t${number}`,
    flag: number % 2 === 0,
    int: (byte * 0x010203) & 0xffffff,
    floats: { r: byte / 255, g: 0.5, b: 0 },
    bytes: [byte, 1, 2],
  }
  return (
    values[property] ??
    (property in COLORS ? `#00${byte.toString(16).padStart(2, '0')}ff` : number / 4)
  )
}

/** Runs the calls, and gives all that could be seen from outside. */
function run(Class, sequence, closeFolders) {
  const log = []
  const state = createState()
  const root = new Class({ autoPlace: false, injectStyles: false, closeFolders })
  const note = (...values) => log.push(JSON.stringify(values))
  let saved

  const watch = (gui) =>
    gui
      .onChange(function ({ object, property, value, controller }) {
        note('change in', this._title, object === state, property, value, controller._name)
      })
      .onFinishChange(({ property, value }) => note('finish in', gui._title, property, value))
      .onOpenClose((changed) => note('toggle in', gui._title, changed._title, changed._closed))
  const follow = (controller) =>
    controller
      .onChange(function (value) {
        note('change', this.property, value)
      })
      .onFinishChange((value) => note('finish', value))
  const outline = (each) =>
    each.children
      ? [
          each._title,
          each._closed,
          each._hidden,
          each.controllers.length,
          each.folders.length,
          each.children.map(outline),
        ]
      : [
          each._name,
          each.property,
          each.getValue(),
          each.initialValue,
          each._disabled,
          each._hidden,
          !!each._listening,
        ]

  watch(root)
  for (const step of sequence) {
    const [kind, one, two] = step
    const pick = (list) => list[step.at(-1) % list.length]
    const gui = pick([root, ...root.foldersRecursive()])
    const controller = pick(root.controllersRecursive())
    try {
      if (kind === 'add') follow(gui.add(state, one, ...two))
      else if (kind === 'addColor') follow(gui.addColor(state, one, COLORS[one]))
      else if (kind === 'save') note((saved = gui.save(one)))
      else if (kind === 'load') note(saved && gui.load(saved, one) === gui)
      else if (kind === 'gui' && (one !== 'destroy' || gui !== root)) {
        const result = gui[one](two)
        note(result === gui)
        if (one === 'addFolder') watch(result)
      } else if (!controller || kind === 'gui') continue
      // These could load something that is no color into a color, on which lil-gui crashes.
      else if (controller.property in COLORS && (one === 'name' || one === 'options')) continue
      else if (kind === 'controller') note(controller[one](two) === controller)
      else if (controller.property === 'action') continue
      else if (kind === 'write') state[controller.property] = valueFor(controller.property, one)
      else controller.setValue(valueFor(controller.property, one))
    } catch (error) {
      note(error.message)
    }
    note(step, state, outline(root))
  }
  // lil-gui would go on listening.
  for (const each of root.controllersRecursive()) each.listen(false)
  root.destroy()
  return log
}

test('GUI and the shim give lil-gui’s values, events and saved objects', () => {
  const seen = new Set()
  fc.assert(
    fc.property(calls, fc.boolean(), (sequence, closeFolders) => {
      const expected = run(LilGUI, sequence, closeFolders)
      for (const [name, Ours] of Object.entries({ GUI, ShimGUI }))
        expect(run(Ours, sequence, closeFolders), name).toEqual(expected)
      for (const line of expected)
        seen.add(/finish in|toggle in|duplicate \w+|"controllers":{"/.exec(line)?.[0])
    }),
    { seed: 9, numRuns: 500 },
  )
  // The sequences reach each kind of outcome.
  expect(seen.size).toBe(6)
})

test('a user’s gestures give the same values and events in both', async () => {
  async function use(Class, selectors) {
    const log = []
    const state = {
      size: 1,
      text: 'a',
      flag: false,
      pick: 1,
      color: 0xff0000,
      press: () => log.push('pressed'),
    }
    const gui = new Class({ container: document.body, width: 400 })
    onTestFinished(() => gui.domElement.isConnected && gui.destroy())
    gui.onChange(({ property, value }) =>
      log.push(`${property} ${typeof value === 'function' || value}`),
    )
    gui.onFinishChange(({ property }) => log.push(`${property} finished`))
    const rows = [
      gui.add(state, 'size', 0, 10, 2),
      gui.add(state, 'text'),
      gui.add(state, 'flag'),
      gui.add(state, 'press'),
      gui.add(state, 'pick', { One: 1, Two: 2 }),
      gui.addColor(state, 'color'),
    ]
    await frame()
    const find = (index, selector) => rows[index].domElement.querySelector(selector)
    await drag(at(find(0, selectors.track), 0.41), at(find(0, selectors.track), 0.79))
    await enter(find(1, 'input'), 'b')
    await click(find(2, 'input'))
    await click(find(3, 'button'))
    Object.assign(find(4, 'select'), { selectedIndex: 1 }).dispatchEvent(new Event('change'))
    await enter(find(5, selectors.color), '00ff00')
    find(5, selectors.color).blur()
    const saved = gui.save()
    gui.destroy()
    return [log, saved]
  }
  const expected = await use(LilGUI, { track: '.lil-slider', color: '[type=text]' })
  expect(expected[0]).toContain('size 8')
  expect(await use(GUI, { track: '[data-part=slider]', color: 'input' })).toEqual(expected)
})
