import { computed, shallowReactive, shallowRef } from 'vue'
import type { Core } from './core'
import { isSame } from './same'
import type { Presets, SavedValues } from './types'
import { loadValues, saveValues } from './values'

export type PresetState = ReturnType<typeof createPresets>

export function createPresets(core: Core) {
  const all = shallowReactive(new Map<string, SavedValues>())
  const current = shallowRef<string>()
  const modified = computed(() =>
    Object.entries(all.get(current.value!) ?? {}).some(([path, saved]) => {
      const control = core.controlAt(path)
      return control?.isSaved && !isSame(control.toSaved(control.value), saved)
    }),
  )

  const presets: Presets = {
    get names() {
      return [...all.keys()]
    },
    get current() {
      return current.value
    },
    get modified() {
      return modified.value
    },
    get: (name) => all.get(name),
    save(name, values) {
      if (typeof name !== 'string' || !name.trim()) throw new TypeError('A preset needs a name')
      all.set(name, values ?? saveValues(core))
      if (!values) current.value = name
      core.onTouch?.()
    },
    load(name) {
      const values = all.get(name)
      if (!values) throw new RangeError(`There is no preset "${name}"`)
      current.value = name
      loadValues(core, values)
      core.onTouch?.()
    },
    revert() {
      if (current.value !== undefined) presets.load(current.value)
    },
    delete(name) {
      all.delete(name)
      if (current.value === name) current.value = undefined
      core.onTouch?.()
    },
  }
  return { presets, all, current }
}
