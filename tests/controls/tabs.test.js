import fc from 'fast-check'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { addTo, createBrowser } from './support.js'

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

test('a fold or an animation in one tab leaves the other’s values and presets alone', async () => {
  const { open, wait, stored } = createBrowser()
  const time = ref(0)
  const [one, other] = [open({ f: { n: 1 }, time: 0 }), open({ f: { n: 1 }, time })]
  one.gesture('f.n', 5)
  one.store.presets.save('Mine')
  await wait()
  other.store.find('f').open = false
  time.value++
  await wait()
  expect(stored()).toMatchObject({
    values: { 'f.n': 5, time: 1 },
    presets: { Mine: { 'f.n': 5 } },
    folders: { f: false },
  })
})

test('tabs follow each other, but not into folders, history, a drag or an animation', async () => {
  const { open, wait, deliver } = createBrowser()
  const time = ref(0)
  const schema = { f: { n: 1 }, held: 1 }
  const [one, other] = [open({ ...schema, time: 0 }), open({ ...schema, time })]
  other.store.find('held').edit(2)
  for (const path of ['f.n', 'held', 'time']) one.gesture(path, 5)
  one.store.find('f').open = false
  await wait()
  time.value = 1
  await deliver()
  const { store, commits } = other
  expect([store.find('f').open, store.canUndo, store.get('held'), time.value]).toEqual([
    true,
    false,
    2,
    1,
  ])
  expect(commits).toEqual([['f.n', 5, 'code']])
  store.find('held').cancel()
  expect(store.get('held')).toBe(5)
})

test('a value that is not JSON is not replaced by its own stored text', async () => {
  const { open, deliver } = createBrowser()
  const { store, gesture } = open({ day: { type: { name: 'date' }, value: new Date(0) } })
  gesture('day', new Date(1))
  await deliver()
  await deliver()
  expect(store.get('day')).toEqual(new Date(1))
})

test('a deletion stays deleted, even when a tab writes what it read before', async () => {
  const { open, wait, deliver, storage, stored } = createBrowser()
  const one = open({ f: { n: 1 } })
  one.gesture('f.n', 5)
  one.store.presets.save('Old')
  await wait()
  const [other, before] = [open({ f: { n: 1 } }), storage.text]
  one.store.presets.delete('Old')
  one.store.reset()
  await wait()
  storage.text = before
  other.store.find('f').open = false
  await wait()
  await deliver()
  await deliver()
  expect([stored().values, stored().presets, other.store.presets.names]).toEqual([{}, {}, []])
})

test('a tab of the first release wins where it has edited, and nowhere else', async () => {
  const loaded = { version: 1, values: { a: 2, b: 2 }, presets: { Old: { a: 4 } }, undo: [] }
  const { open, wait, deliver, storage, stored } = createBrowser(JSON.stringify(loaded))
  const { store, gesture } = open({ a: 1, b: 1, c: 1 })
  async function write(changes) {
    await wait()
    storage.text = JSON.stringify(Object.assign(loaded, changes))
    await deliver()
    return [['a', 'b', 'c'].map(store.get), stored().values, store.presets.names]
  }
  for (const path of ['a', 'b', 'c']) gesture(path, 3)
  store.presets.save('New')
  expect(await write({ values: { a: 8, b: 2 } })).toEqual([
    [8, 3, 3],
    { a: 8, b: 3, c: 3 },
    ['Old', 'New'],
  ])
  gesture('a', 5)
  expect(await write({ values: { a: 8 }, presets: {} })).toEqual([
    [5, 1, 3],
    { a: 5, c: 3 },
    ['New'],
  ])
})

test('the same edit in a tab of the first release does not undo the ones before it', async () => {
  const { open, wait, deliver, storage, stored } = createBrowser()
  const { gesture } = open({ size: 1, on: false })
  gesture('size', 5)
  await wait()
  gesture('on', true)
  await wait()
  const undo = stored().undo.slice(1)
  storage.text = JSON.stringify({ version: 1, values: { on: true }, undo })
  await deliver()
  expect(stored().values).toEqual({ size: 5, on: true })
})

const NUMBERS = ['a', 'b']
const PATHS = [...NUMBERS, 'pick']
const NAMES = ['One', 'Two']

const SCHEMAS = [
  { max: 1000, options: ['x', 'y', 'z'], a: 0, b: 0 },
  { max: 10, options: ['x', 'y'], a: 0, b: 0 },
  { max: 1000, options: ['x', 'z'], a: 3 },
]

function schemaOf({ max, options, ...defaults }) {
  const numbers = Object.entries(defaults).map(([key, value]) => [key, { value, min: 0, max }])
  return { ...Object.fromEntries(numbers), pick: { value: 'x', options } }
}

const defaultOf = (schema, path) => (path === 'pick' ? 'x' : schema[path])

function fitted(schema, path, chosen = defaultOf(schema, path)) {
  if (path === 'pick') return schema.options.includes(chosen) ? chosen : 'x'
  return Math.min(chosen, schema.max)
}

const tabIndex = fc.nat(1)
const op = (kind, ...rest) => fc.tuple(fc.constant(kind), tabIndex, ...rest)
const operations = fc.array(
  fc.oneof(
    { weight: 5, arbitrary: op('edit', fc.constantFrom(...PATHS), fc.nat(99)) },
    { weight: 2, arbitrary: op('save', fc.constantFrom(...NAMES)) },
    op('load', fc.constantFrom(...NAMES)),
    op('delete', fc.constantFrom(...NAMES)),
    { weight: 3, arbitrary: op('travel', fc.constantFrom('undo', 'undo', 'redo')) },
    op('reset'),
    op('fold'),
    op('animate'),
    op('race'),
    op('deliver'),
    op('cancel', fc.constantFrom(...NUMBERS)),
    { weight: 2, arbitrary: op('schema', fc.nat(2), fc.boolean()) },
  ),
  { minLength: 10, maxLength: 40, size: 'max' },
)

/** Runs the operations on two tabs, and on plain objects that say what must come of them. */
async function play(steps) {
  const browser = createBrowser()
  const truth = { values: {}, presets: {}, undo: [], redo: [] }

  function open(schema) {
    const time = ref(0)
    const page = browser.open({ time, f: { unused: true } })
    const { unmount } = addTo(page.store, schemaOf(schema))
    return { ...page, unmount, schema, time, seen: structuredClone(truth) }
  }
  const tabs = [open(SCHEMAS[0]), open(SCHEMAS[0])]
  const isHere = (tab, path) => defaultOf(tab.schema, path) !== undefined

  /** A tab replaces only what differs from what it last saw. */
  function choose(tab, values) {
    const step = []
    for (const [path, given] of Object.entries(values)) {
      const [from, to] = [
        tab.seen.values[path],
        given === defaultOf(tab.schema, path) ? undefined : given,
      ]
      if (from === to) continue
      step.push({ path, from, to })
      if (to === undefined) delete truth.values[path]
      else truth.values[path] = to
    }
    return step
  }

  function setHistory({ seen }, history) {
    for (const [stack, steps] of Object.entries(history))
      if (JSON.stringify(steps) !== JSON.stringify(seen[stack])) truth[stack] = seen[stack] = steps
  }

  function record(tab, values) {
    const step = choose(tab, values)
    if (step.length) setHistory(tab, { undo: [...tab.seen.undo, step], redo: [] })
  }

  const actions = {
    edit(tab, path, number) {
      if (!isHere(tab, path)) return
      const value =
        path === 'pick'
          ? tab.schema.options.at(number % 2 ? -1 : 1)
          : Math.min(number, tab.schema.max)
      tab.gesture(path, value)
      if (value !== fitted(tab.schema, path, tab.seen.values[path])) record(tab, { [path]: value })
    },
    cancel(tab, path) {
      tab.store.find(path)?.edit(7)
      tab.store.find(path)?.cancel()
    },
    save(tab, name) {
      const here = PATHS.filter((path) => isHere(tab, path))
      const values = {
        ...Object.fromEntries(here.map((path) => [path, defaultOf(tab.schema, path)])),
        ...tab.seen.values,
      }
      // Without the animated value, which the model does not follow.
      tab.store.presets.save(name)
      const { time, 'f.unused': unused, ...saved } = tab.store.presets.get(name)
      tab.store.presets.save(name, saved)
      expect(saved).toEqual(values)
      if (
        JSON.stringify(Object.entries(values).sort()) !==
        JSON.stringify(Object.entries(tab.seen.presets[name] ?? { none: 1 }).sort())
      )
        truth.presets[name] = values
    },
    load(tab, name) {
      if (!tab.seen.presets[name]) return
      tab.store.presets.load(name)
      record(tab, tab.seen.presets[name])
    },
    delete(tab, name) {
      tab.store.presets.delete(name)
      if (tab.seen.presets[name]) delete truth.presets[name]
    },
    travel(tab, stack) {
      tab.store[stack]()
      const [other, side] = stack === 'undo' ? ['redo', 'from'] : ['undo', 'to']
      const step = tab.seen[stack].at(-1)
      if (!step) return
      setHistory(tab, {
        [stack]: tab.seen[stack].slice(0, -1),
        [other]: [...tab.seen[other], step],
      })
      choose(tab, Object.fromEntries(step.map((edit) => [edit.path, edit[side]])))
    },
    reset(tab) {
      tab.time.value = 0
      tab.store.reset()
      record(tab, Object.fromEntries(PATHS.map((path) => [path, undefined])))
    },
    fold: ({ store }) => (store.find('f').open = !store.find('f').open),
    animate: ({ time }) => time.value++,
    /** Another process has yet to see the last write, and writes over it. */
    async race(tab) {
      const other = tabs.find((each) => each !== tab)
      const beforeLastWrite = browser.storage.text
      actions.edit(other, 'a', 9)
      await settle(other)
      browser.storage.text = beforeLastWrite
      actions.fold(tab)
      await browser.wait()
      await actions.deliver()
    },
    async deliver() {
      await browser.deliver()
      await browser.deliver()
      tabs.forEach(see)
    },
    schema(tab, index, isReload) {
      const schema = SCHEMAS[index]
      if (isReload) {
        tab.close()
        tabs[tabs.indexOf(tab)] = open(schema)
      } else {
        tab.unmount()
        Object.assign(tab, { schema, unmount: addTo(tab.store, schemaOf(schema)).unmount })
      }
    },
  }

  const see = ({ seen }) =>
    Object.assign(seen, structuredClone({ values: truth.values, presets: truth.presets }))

  async function settle(tab) {
    tab.fire('pageshow')
    await browser.wait()
    see(tab)
  }

  function check({ store, schema, seen }) {
    for (const path of PATHS.filter((each) => store.find(each)))
      expect(store.get(path), path).toBe(fitted(schema, path, seen.values[path]))
    expect(
      Object.fromEntries(store.presets.names.map((name) => [name, store.presets.get(name)])),
    ).toEqual(seen.presets)
  }

  for (const [kind, index, ...rest] of steps) {
    await actions[kind](tabs[index], ...rest)
    await settle(tabs[index])
    tabs.forEach(check)
  }
  for (const tab of tabs) tab.close()
  const last = open(SCHEMAS[0])
  check(last)
  last.store.import(last.store.export())
  check(last)
  return truth
}

test('two tabs lose nothing that nobody replaced, and hand the app only what fits', async () => {
  const reached = new Set()
  await fc.assert(
    fc.asyncProperty(operations, async (steps) => {
      const truth = await play(steps)
      for (const [name, part] of Object.entries(truth))
        if (Object.keys(part).length) reached.add(name)
    }),
    { seed: 16, numRuns: 100 },
  )
  expect(reached.size).toBe(4)
})
