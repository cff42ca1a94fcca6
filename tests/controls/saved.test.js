import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { createControls } from 'tintkit/controls'
import { describe, expect, test, vi } from 'vitest'
import { nextTick, ref } from 'vue'
import { addTo, memoryStorage, setUp } from './support.js'

const FIXTURE = readFileSync(new URL('saved-v1.json', import.meta.url), 'utf8')
const saved = (values, rest) => JSON.stringify({ version: 1, values, ...rest })
const nested = (levels) => '['.repeat(levels) + ']'.repeat(levels)

const BAD = [
  ['', 'not JSON'],
  ['{"version":1,"values":{"n":2}', 'not JSON'],
  ['null', 'no version'],
  ['{"values":{}}', 'no version'],
  ['{"version":2,"values":{"n":2}}', 'version 2, and this release reads 1'],
  ['{"version":1}', '"values" is malformed'],
  [saved({ n: 2 }, { presets: { a: 1 } }), '"presets" is malformed'],
  [saved({ n: 2 }, { revisions: { values: { n: 'late' } } }), '"revisions" is malformed'],
  [saved({ n: 2 }, { undo: [[{ path: 'n' }]] }), '"undo" is malformed'],
  [`{"version":1,"values":{"n":2,"deep":${nested(31)}}}`, 'over 32 levels'],
  [`{"version":1,"values":{"n":2,"deep":${nested(100_000)}}}`, 'over 32 levels'],
  [saved({ n: 2, big: 'é'.repeat(2_500_000) }), 'over 5 MB'],
].map(([text, message]) => [message, text])

test('version 1 opens whole', () => {
  const out = () => {}
  const { store, refs } = setUp({
    'a.b': [0, 0],
    Scene: {
      ease: { value: null, options: { None: null, Out: out } },
      light: { r: 0, g: 0, b: 0 },
      tint: 'red',
      speed: 1,
    },
  })
  const storage = memoryStorage(FIXTURE)
  const stop = store.persist('key', storage)
  const { speed, tint, light, ease } = refs.Scene
  expect([speed, tint, light, ease, refs['a.b']].map(({ value }) => value)).toEqual([
    4,
    'oklch(0.7 0.2 150)',
    { r: 1, g: 0.5, b: 0 },
    out,
    [1, 2],
  ])
  expect([store.find('Scene').open, store.find('Scene.tint').enabled]).toEqual([false, false])
  store.redo()
  expect(speed.value).toBe(7)
  store.undo()
  stop()
  expect(JSON.parse(storage.text)).toEqual(JSON.parse(FIXTURE))
  store.undo()
  expect(speed.value).toBe(2)
  store.presets.revert()
  expect([speed.value, addTo(store, { later: false }).refs.later.value]).toEqual([9, true])
})

describe('import', () => {
  test.each([
    ...BAD,
    ['Cannot load "on": Expected true or false', saved({ n: 2, on: 3 }, { presets: { a: {} } })],
  ])('says "%s", and changes nothing', (message, text) => {
    const { store, changes } = setUp({ n: 1, on: true })
    const before = store.export()
    expect(() => store.import(text)).toThrow(message)
    expect([store.export(), changes]).toEqual([before, []])
  })

  test('takes 32 levels and a byte order mark, fits values to the range, and is one step', () => {
    const { store, refs } = setUp({ a: { value: 1, max: 5 }, b: 1 })
    store.import(`\uFEFF{"version":1,"values":{"b":3,"a":9,"deep":${nested(30)}}}`)
    expect([refs.a.value, refs.b.value]).toEqual([5, 3])
    store.undo()
    expect([refs.a.value, refs.b.value]).toEqual([1, 1])
  })

  test('__proto__ is a key like any other', () => {
    const { store } = setUp({ at: { x: 0, y: 0 } })
    const evil = '"__proto__":{"polluted":1}'
    store.import(
      `{"version":1,${evil},"values":{${evil},"at":{"x":1,"y":2,${evil}}},"presets":{${evil}}}`,
    )
    store.presets.load('__proto__')
    expect([{}.polluted, store.get('at').polluted]).toEqual([undefined, undefined])
    expect(Object.keys(JSON.parse(store.export()).values)).toContain('__proto__')
  })

  test('reads back every export, whatever the keys and their order', () => {
    const value = fc.oneof(
      fc.boolean(),
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.string().map((text) => `_${text}`),
    )
    const blank = (each) => (typeof each === 'string' ? '_' : typeof each === 'number' ? 0 : false)
    const entries = fc.uniqueArray(fc.tuple(fc.string(), value), { selector: ([key]) => key })
    fc.assert(
      fc.property(entries, (pairs) => {
        const from = setUp(Object.fromEntries(pairs))
        const to = setUp(
          Object.fromEntries(pairs.toReversed().map(([key, each]) => [key, blank(each)])),
        )
        to.store.import(from.store.export())
        for (const [key] of pairs) expect(to.refs[key].value).toBe(from.refs[key].value)
      }),
      { seed: 8, numRuns: 200 },
    )
  })
})

describe('a changed schema', () => {
  const load = (text, schema) => {
    const storage = memoryStorage(text)
    const tab = setUp(schema)
    const stop = tab.store.persist('key', storage)
    return { ...tab, values: () => (stop(), JSON.parse(storage.text).values) }
  }

  test('fits what reaches the app, and keeps what is stored until the user changes it', () => {
    const undo = [[{ path: 'n', from: 90, to: 80 }]]
    const max = ref(10)
    const { store, refs, gesture, values } = load(saved({ n: 80 }, { undo }), {
      n: { value: 1, min: 0, max },
      m: 1,
    })
    store.find('n').edit(3)
    store.find('n').cancel()
    store.undo()
    expect(refs.n.value).toBe(10)
    store.redo()
    gesture('n', 4)
    store.undo()
    max.value = 50
    gesture('m', 2)
    expect([refs.n.value, values()]).toEqual([50, { n: 80, m: 2 }])
  })

  test('never hands over a removed option, and takes its own export back', () => {
    const redo = [[{ path: 'it', from: 'b', to: 'gone' }]]
    const schema = { it: { options: ['a', 'b'] }, on: true }
    const { store, refs, values } = load(saved({ it: 'b', on: 'was text' }, { redo }), schema)
    store.redo()
    expect(refs.it.value).toBe('a')
    store.import(store.export())
    setUp(schema).store.import(store.export())
    expect(values()).toEqual({ it: 'gone', on: 'was text' })
  })

  test('under a new default, mounting again gives what a reload gives', () => {
    const { store, gesture, unmount, values } = load(null, { n: 1 })
    gesture('n', 4)
    unmount()
    const again = addTo(store, { n: 2 }).refs.n.value
    expect([again, load(saved(values()), { n: 2 }).refs.n.value]).toEqual([4, 4])
  })
})

describe('persistence', () => {
  test.each(BAD)('reports "%s", and never overwrites', (message, text) => {
    const onError = vi.fn()
    const { store, refs, gesture } = setUp({ n: 1 }, { onError })
    const storage = memoryStorage(text)
    const stop = store.persist('key', storage)
    expect(refs.n.value).toBe(1)
    gesture('n', 5)
    stop()
    expect([storage.text === text, onError.mock.calls.length]).toEqual([true, 1])
    expect(store.problem).toContain(message)
  })

  test('leaves alone what a newer release writes meanwhile, and reports a full disk', () => {
    const { store, gesture } = setUp({ n: 1 }, { onError() {} })
    const storage = memoryStorage()
    const stop = store.persist('key', storage)
    storage.text = '{"version":2}'
    gesture('n', 5)
    stop()
    expect([storage.text, store.problem]).toEqual([
      '{"version":2}',
      expect.stringContaining('version 2'),
    ])

    const full = { getItem: () => null, setItem: () => expect.unreachable('Quota exceeded') }
    const stopFull = store.persist('key', full)
    gesture('n', 6)
    stopFull()
    expect(store.problem).toContain('Quota exceeded')
  })

  test('takes the message of a failed save down once a save succeeds, and no other', async () => {
    const { store, gesture } = setUp({ a: 1, b: 1 }, { onError() {} })
    const storage = memoryStorage()
    const stop = store.persist('key', storage)
    async function save(path, value, isFull) {
      if (isFull)
        vi.spyOn(storage, 'setItem').mockImplementationOnce(() => expect.unreachable('Full'))
      gesture(path, value)
      await Promise.resolve()
      return store.problem
    }
    expect(await save('a', 2, true)).toContain('Cannot save')
    expect(await save('b', 3)).toBeUndefined()
    expect(JSON.parse(storage.text).values).toEqual({ a: 2, b: 3 })
    await save('a', 4, true)
    store.problem = 'Another'
    expect(await save('a', 5)).toBe('Another')
    stop()
  })

  test('saves only what changed, and keeps what is unmounted', () => {
    const { store, gesture, unmount } = setUp({ a: 1, b: 1 })
    const storage = memoryStorage(saved({ other: 3 }))
    const stop = store.persist('key', storage)
    gesture('a', 2)
    unmount()
    stop()
    expect(JSON.parse(storage.text).values).toEqual({ a: 2, other: 3 })
  })

  test('tells onChange of a restored value once the refs exist', async () => {
    const store = createControls()
    store.persist('key', memoryStorage(saved({ n: 3 })))
    const seen = []
    const { refs } = addTo(store, { n: { value: 1, onChange: () => seen.push(refs.n.value) } })
    await nextTick()
    expect(seen).toEqual([3])
  })

  test('a saved choice waits for options that are still loading', async () => {
    const store = createControls()
    store.persist('key', memoryStorage(saved({ it: 'c' })))
    const options = ref(['a'])
    const { refs } = addTo(store, { it: { value: 'a', options } })
    for (const more of ['b', 'c']) {
      expect([refs.it.value, JSON.parse(store.export()).values.it]).toEqual(['a', 'c'])
      options.value = [...options.value, more]
      await nextTick()
    }
    expect([refs.it.value, store.find('it').error]).toEqual(['c', undefined])
  })
})
