import { createControls } from 'tintkit/controls'
import { connectDevServer } from 'tintkit/gui'
import { describe, expect, test } from 'vitest'
import { reactive } from 'vue'
import { addTo, memoryStorage } from '../controls/support.js'
import { create } from './support/gui.js'
import { frame } from './support/input.js'

const saved = (values, rest) => JSON.stringify({ version: 1, values, ...rest })

/** One run of a program that adds `value` of an object for each name, and leaves `_` unnamed. */
async function run(storage, names, use) {
  const store = createControls()
  const stop = store.persist('key', storage)
  const gui = create({ store })
  const heard = []
  const controllers = names.map((name) => {
    const controller = gui.add({ value: 0 }, 'value', 0, 100)
    return (name === '_' ? controller : controller.name(name)).onChange(() => heard.push(name))
  })
  const values = () => Object.fromEntries(names.map((name, i) => [name, controllers[i].getValue()]))
  const atOnce = values()
  await frame()
  expect(values()).toEqual(atOnce)
  expect(heard.sort()).toEqual(names.filter((name) => atOnce[name]).sort())
  use?.(store, controllers)
  const result = values()
  gui.destroy()
  stop()
  return result
}

test('values follow their names, whatever is added above', async () => {
  const storage = memoryStorage()
  await run(storage, ['exposure', 'gamma', '_'], (_, controllers) =>
    controllers.forEach(({ control }, i) => (control.value = i + 1)),
  )
  expect(await run(storage, ['new', '_', 'gamma', 'exposure'])).toEqual({
    new: 0,
    exposure: 1,
    gamma: 2,
    _: 3,
  })
})

const setAll =
  (...values) =>
  (_, controllers) =>
    values.forEach((value, i) => {
      controllers[i].control.edit(value)
      controllers[i].control.commit()
    })

describe('a new label', () => {
  test('keeps the value, and the one that was set last counts under every label', async () => {
    const storage = memoryStorage()
    await run(storage, ['Speed'], setAll(7))
    expect(await run(storage, ['Vitesse'])).toEqual({ Vitesse: 7 })
    await run(storage, ['Vitesse'], setAll(9))
    expect(await run(storage, ['Speed'])).toEqual({ Speed: 9 })
    expect(await run(storage, ['Tempo'], (store) => store.reset())).toEqual({ Tempo: 0 })
    expect(await run(storage, ['Vitesse'])).toEqual({ Vitesse: 0 })
  })

  test('keeps the values of a shared property, also after they were reordered', async () => {
    const storage = memoryStorage()
    await run(storage, ['exposure', 'gamma'], setAll(1, 2))
    expect(await run(storage, ['Belichtung', 'Gamma'])).toEqual({ Belichtung: 1, Gamma: 2 })
    await run(storage, ['Gamma', 'Belichtung'], setAll(3, 4))
    expect(await run(storage, ['gamma', 'exposure'])).toEqual({ gamma: 3, exposure: 4 })
    expect(await run(storage, ['new', 'exposure', 'gamma'])).toEqual({
      new: 0,
      exposure: 4,
      gamma: 3,
    })
  })

  test('keeps what the second release saved, once that has been opened', async () => {
    const storage = memoryStorage(saved({ Speed: 7 }, { revisions: { values: { Speed: 5 } } }))
    expect(await run(storage, ['Speed'])).toEqual({ Speed: 7 })
    expect(await run(storage, ['Vitesse'])).toEqual({ Vitesse: 7 })
  })

  test('keeps presets, history and exports', async () => {
    const storage = memoryStorage()
    let text
    await run(storage, ['Speed'], (store, controllers) => {
      setAll(5)(store, controllers)
      store.presets.save('Five')
      setAll(7)(store, controllers)
      text = store.export()
    })
    expect(JSON.parse(text).values).toEqual({ Speed: 7 })
    for (const use of [(store) => store.undo(), (store) => store.presets.load('Five')])
      await run(memoryStorage(storage.text), ['Vitesse'], (store) => {
        use(store)
        expect(JSON.parse(store.export()).values).toEqual({ Vitesse: 5 })
      })
    const imported = await run(memoryStorage(), ['Vitesse'], (store) => store.import(text))
    expect(imported).toEqual({ Vitesse: 7 })
  })

  test('keeps what is in a file of the dev server that has the properties', async () => {
    const [gui, listeners, sent] = [create(), {}, []]
    const controller = gui.add({ value: 0 }, 'value').name('Vitesse')
    const hot = {
      on: (name, hear) => (listeners[name] = hear),
      off() {},
      send: (_, data) => sent.push(data),
    }
    const stop = connectDevServer(gui.store, hot)
    const text = saved({ Speed: 7 }, { properties: { Speed: 'value' } })
    listeners['tintkit:welcome']({ text, saves: true, token: 'a' })
    await frame()
    stop()
    expect(controller.getValue()).toBe(7)
    expect(sent.at(-1)).toMatchObject({
      values: { Vitesse: 7 },
      drop: ['Speed'],
      properties: { Vitesse: 'value' },
    })
  })

  /** Runs a program in steps, with a frame after each. */
  async function inSteps(storage, ...steps) {
    const store = createControls()
    const stop = store.persist('key', storage)
    const gui = create({ store })
    for (const step of steps) {
      step(gui)
      await frame()
    }
    stop()
  }
  const add = (gui, name, object = { value: 0 }) => gui.add(object, 'value').name(name)

  test('keeps it when the panel is made anew, or is saved only later', async () => {
    const [storage, state] = [memoryStorage(), { value: 0 }]
    await inSteps(
      storage,
      (gui) => add(gui, 'Speed', state).setValue(7),
      (gui) => gui.controllers[0].destroy(),
      (gui) => add(gui, 'Vitesse', state),
    )
    expect(await run(storage, ['Vitesse'])).toEqual({ Vitesse: 7 })

    const gui = create()
    const late = add(gui, 'Tempo')
    await frame()
    gui.store.persist('key', storage)()
    expect(late.getValue()).toBe(7)
  })

  test('is not taken for another object’s controller, or for one that comes late', async () => {
    const storage = memoryStorage()
    await inSteps(
      storage,
      (gui) => add(gui, 'Cube').setValue(5),
      (gui) => gui.controllers[0].destroy(),
      (gui) => add(gui, 'Ball'),
      (gui) => expect(gui.controllers[0].getValue()).toBe(0),
      (gui) => gui.controllers[0].setValue(6),
    )
    expect(await run(storage, ['Cube'])).toEqual({ Cube: 5 })
    expect(await run(storage, ['Ball'])).toEqual({ Ball: 6 })
    await inSteps(
      storage,
      (gui) => add(gui, 'new'),
      (gui) => add(gui, 'Ball'),
      (gui) => expect(gui.controllers[1].getValue()).toBe(6),
    )
  })

  test('leaves another control its key, and writes nothing until there is a value', async () => {
    const storage = memoryStorage()
    await run(storage, ['Speed'])
    expect(storage.text).toBeNull()
    await inSteps(
      storage,
      (gui) => add(gui, 'Speed').setValue(7),
      (gui) => addTo(gui.store, { value: 1 }),
      (gui) => gui.store.set('value', 2),
    )
    expect(JSON.parse(storage.text).values).toEqual({ Speed: 7, value: 2 })
  })
})

test.each([
  [{ mode: 'b' }, {}, (row) => row.options(['a', 'b'])],
  [{ 'mode 2': 'b' }, {}, (row) => row.options(['a', 'b'])],
  [{ mode: 'b' }, { mode: 5 }, (row) => row.options(['a', 'b'])],
  [{ mode: 'b' }, {}, (row) => row.name('Mode').options(['a', 'b'])],
  [{ mode: 'b' }, {}, (row) => row.options(['a', 'b']).name('Mode')],
  [{ 'mode 2': 'b' }, {}, (row) => row.name('Mode').options(['a', 'b'])],
  [{ Mode: 'b' }, { Mode: 5 }, (row) => row.name('Mode').options(['a', 'b'])],
  [{ Mode: 'b' }, { Mode: 5 }, (row) => row.options(['a', 'b']).name('Mode')],
])(
  'options() opens %j in revisions %j, and resets to the first value',
  async (values, revisions, chain) => {
    const isRevised = Object.keys(revisions).length
    const storage = memoryStorage(saved(values, isRevised && { revisions: { values: revisions } }))
    for (const isReset of [false, true]) {
      const [store, state] = [createControls(), { mode: 'a' }]
      const stop = store.persist('key', storage)
      const gui = create({ store })
      chain(gui.add(state, 'mode'))
      expect(state.mode).toBe('b')
      await frame()
      expect(state.mode).toBe('b')
      if (isReset)
        expect([gui.reset() && state.mode, gui.controllers[0].control.changed]).toEqual([
          'a',
          false,
        ])
      stop()
    }
    expect(JSON.parse(storage.text).values).toEqual({})
  },
)

describe('what the first release saved by order', () => {
  test.each([
    [['exposure', 'gamma'], { value: 1, 'value 2': 2 }, { exposure: 1, gamma: 2 }],
    [['exposure', 'gamma'], { 'value 2': 2 }, { exposure: 0, gamma: 2 }],
    [['exposure', '_'], { value: 1, 'value 2': 2 }, { exposure: 1, _: 2 }],
    [['exposure', '_'], { value: 1 }, { exposure: 1, _: 0 }],
    [['_', 'gamma'], { value: 1, 'value 2': 2 }, { _: 1, gamma: 2 }],
  ])('opens for %j from %j, and then follows the names', async (names, values, expected) => {
    const storage = memoryStorage(saved(values))
    expect(await run(storage, names)).toEqual(expected)
    expect(await run(storage, ['new', ...names.toReversed()])).toEqual({ new: 0, ...expected })
  })

  test('brings its presets and history along', async () => {
    const storage = memoryStorage(
      saved(
        { 'value 2': 2 },
        {
          presets: { Old: { value: 5, 'value 2': 6 } },
          undo: [[{ path: 'value', from: 9, to: 0 }]],
        },
      ),
    )
    await run(storage, ['exposure', 'gamma'])
    const names = ['new', 'gamma', 'exposure']
    expect(await run(storage, names, (store) => store.undo())).toEqual({
      new: 0,
      exposure: 9,
      gamma: 2,
    })
    expect(await run(storage, names, (store) => store.presets.load('Old'))).toEqual({
      new: 0,
      exposure: 5,
      gamma: 6,
    })
  })

  test('can be imported, and its paths still find their controls', async () => {
    const result = await run(memoryStorage(), ['exposure', 'gamma'], (store) => {
      store.import(saved({ value: 1, 'value 2': 2 }))
      store.set('value 2', store.get('gamma') + 1)
    })
    expect(result).toEqual({ exposure: 1, gamma: 3 })
  })

  test('opens when persistence starts after the controls', () => {
    const [gui, state] = [create(), { value: 0 }]
    gui.add(state, 'value').name('exposure')
    gui.store.persist('key', memoryStorage(saved({ value: 4 })))()
    expect(state.value).toBe(4)
  })
})

test('a chain of calls fits the stored value, and leaves it stored', async () => {
  const storage = memoryStorage()
  const first = createControls()
  const stop = first.persist('key', storage)
  first.import(saved({ Size: 80, Mode: 'b', gone: 'c' }))
  stop()

  const store = createControls()
  const stopAgain = store.persist('key', storage)
  const [gui, state] = [create({ store }), { n: 1, mode: 'a', gone: 'a' }]
  gui.add(state, 'n').name('Size').min(0).max(10)
  const mode = gui.add(state, 'mode').name('Mode').options(['a', 'b'])
  gui.add(state, 'gone').options(['a', 'b'])
  await frame()
  expect([state, mode.control.initial]).toEqual([{ n: 10, mode: 'b', gone: 'a' }, 'a'])
  gui.destroy()
  stopAgain()
  expect(JSON.parse(storage.text).values).toEqual({
    ...{ Size: 80, Mode: 'b', gone: 'c' },
    // The copies that the first release reads.
    ...{ n: 80, 'mode 2': 'b', 'gone 2': 'c' },
  })
})

test('a GUI in reactive state names, replaces and destroys its controllers', async () => {
  const gui = reactive(create())
  reactive(gui.add({ n: 1 }, 'n'))
    .name('Count')
    .options([1, 2])
  await frame()
  expect(gui.store.root.children.map(({ path }) => path)).toEqual(['Count'])
})

test('a repeated property keeps its label, and a later name is only a label', async () => {
  const gui = create()
  const [, second] = [gui.add({ x: 1 }, 'x'), gui.add({ x: 2 }, 'x')]
  await frame()
  expect([...gui.domElement.querySelectorAll('label')].map((each) => each.textContent)).toEqual([
    'x',
    'x',
  ])
  second.name('later')
  expect([second.control.path, second.control.label]).toEqual(['x 2', 'later'])
})
