import { ControlsRoot, toggleControl, useControlsStore, useControlsWith } from 'tintkit/controls'
import { expect, test } from 'vitest'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { memoryStorage } from './support.js'

const useToggles = useControlsWith([toggleControl])
const SAVED = { version: 1, values: { a: true, b: true }, presets: { Old: { a: false } } }

/** The app's own store, from a slot. */
async function storeOfApp(setUp) {
  let found
  const keep = ({ store }) => void (found = store)
  await renderToString(createSSRApp({ setup: () => (setUp?.(), () => h(ControlsRoot, keep)) }))
  return found
}

test('a store from a slot loads at once, and saves what changed while its saving code came', async () => {
  const [store, storage] = [await storeOfApp(), memoryStorage(JSON.stringify(SAVED))]
  const stop = store.persist('key', storage)
  const { a, c } = useToggles({ a: false, b: false, c: false }, { store })
  expect([a.value, store.presets.names]).toEqual([true, ['Old']])
  c.value = true
  store.find('b').reset()
  store.presets.delete('Old')
  stop()
  await expect.poll(() => JSON.parse(storage.text).values).toEqual({ a: true, c: true })
  expect(JSON.parse(storage.text).presets).toEqual({})
})

test('it also follows what another tab wrote meanwhile', async () => {
  const [store, storage] = [await storeOfApp(), memoryStorage()]
  const stop = store.persist('key', storage)
  storage.text = JSON.stringify(SAVED)
  const { a } = useToggles({ a: false }, { store })
  await expect.poll(() => a.value).toBe(true)
  stop()
})

test('a store from useControlsStore waits for no code', async () => {
  const [store, storage] = [await storeOfApp(useControlsStore), memoryStorage()]
  const stop = store.persist('key', storage)
  useToggles({ a: false }, { store }).a.value = true
  stop()
  expect(JSON.parse(storage.text).values).toEqual({ a: true })
})
