import type { Core } from '../store/core'
import type { PresetState } from '../store/presets'
import { messageOf } from '../store/same'
import { persistFiles } from './files'
import { isTooLarge, readSaved } from './format'
import { applySnapshot, takeSnapshot } from './snapshot'

/** The part of `localStorage` that persistence uses. */
export type ControlsStorage = Pick<Storage, 'getItem' | 'setItem'>

const SAVE_DELAY = 250

/** Loads the store from storage and keeps saving it there. Returns what stops that. */
export function persist(
  core: Core,
  presets: PresetState,
  report: (error: Error) => void,
  key: string,
  given?: ControlsStorage,
): () => void {
  const view = typeof window === 'undefined' ? undefined : window
  const fail = (what: string) => (cause: unknown) =>
    report(new Error(`${what}. ${messageOf(cause)}`, { cause }))
  const files = view && persistFiles(core, key, fail)
  let storage: ControlsStorage
  let stored: string | null
  let timer: ReturnType<typeof setTimeout> | undefined

  if (!given && !view) return () => {}
  try {
    storage = given ?? view!.localStorage
    stored = storage.getItem(key)
    const saved = stored === null ? undefined : readSaved(stored)
    if (saved) {
      if (stored!.includes('"file"')) files?.load()
      applySnapshot(core, presets, saved, false)
      core.setHistory(saved.undo ?? [], saved.redo ?? [])
    }
  } catch (error) {
    fail(`"${key}" is left as it is, and changes will not be saved`)(error)
    return () => {}
  }

  function save() {
    if (!timer) return
    clearTimeout(timer)
    timer = undefined
    try {
      // Another tab, perhaps of a newer release, may have written since.
      const latest = storage.getItem(key)
      if (latest !== null && latest !== stored) readSaved(latest)
      const text = JSON.stringify({
        ...takeSnapshot(core, presets, true),
        folders: Object.fromEntries(core.opened),
        undo: core.undoSteps.value,
        redo: core.redoSteps.value,
      })
      if (isTooLarge(text)) throw new RangeError('They are over 5 MB')
      storage.setItem(key, text)
      stored = text
    } catch (error) {
      return fail('Cannot save the controls')(error)
    }
    files?.save(stored)
  }

  const touch = () => void (timer ??= setTimeout(save, SAVE_DELAY))
  core.onTouch = touch
  view?.addEventListener('pagehide', save)
  return () => {
    save()
    view?.removeEventListener('pagehide', save)
    if (core.onTouch === touch) core.onTouch = undefined
  }
}
