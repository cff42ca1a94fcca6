import {
  computed,
  getCurrentInstance,
  onMounted,
  shallowRef,
  toValue,
  watch,
  watchEffect,
  type ComputedRef,
  type MaybeRefOrGetter,
  type Ref,
} from 'vue'
import {
  colorKey,
  readColor,
  toStoredText,
  toTint,
  type ColorInput,
  type Tint,
} from '../../../color'
import { listen } from '../../../primitives'
import { loadRecent, saveRecent } from './storage'

/** The options of `useRecentColors`. */
export interface RecentColorsOptions {
  /**
   * How many colors to keep.
   * @default 8
   */
  max?: MaybeRefOrGetter<number | undefined>
  /** Keeps the colors in `localStorage` under this key, shared between pickers and tabs. */
  storageKey?: MaybeRefOrGetter<string | undefined>
}

/** A list of recent colors. */
export interface RecentColors {
  /** Newest first, without duplicates. */
  colors: ComputedRef<string[]>
  /** Puts a color first. It throws on one that cannot be read, and ignores `null`. */
  add(color: ColorInput | null): void
  /** Empties the list. */
  clear(): void
}

/** The `storage` event reaches only other tabs; this one reaches the lists in this tab. */
const SAVED = 'tintkit:recent'

/** `useRecentColors` over a list that the caller owns. */
export function useRecentList(list: Ref<string[]>, options: RecentColorsOptions) {
  const max = () => Math.max(toValue(options.max) ?? 8, 0)
  const key = () => toValue(options.storageKey)
  /** A server has no storage. */
  const storedUnder = () => globalThis.window && key()

  function load() {
    const storageKey = storedUnder()
    if (storageKey) list.value = loadRecent(storageKey) ?? list.value
  }

  function replace(colors: string[]) {
    list.value = colors
    const storageKey = storedUnder()
    if (storageKey && saveRecent(storageKey, colors)) {
      dispatchEvent(new StorageEvent(SAVED, { key: storageKey }))
    }
  }

  // Not before mount: the server has no storage, and hydration has to match it.
  if (getCurrentInstance()) onMounted(load)
  else load()
  watch(key, () => {
    list.value = []
    load()
  })
  watchEffect((onCleanup) => {
    // The key is null when a tab clears all of storage.
    const onChange = (event: StorageEvent) => (event.key ?? key()) === key() && load()
    if (storedUnder())
      for (const type of ['storage', SAVED]) onCleanup(listen(window, type, onChange))
  })

  return {
    colors: computed(() => list.value.slice(0, max())),
    add(tint: Tint) {
      const others = list.value.filter(
        (each) => colorKey(readColor(each) as Tint) !== colorKey(tint),
      )
      replace([toStoredText(tint), ...others].slice(0, max()))
    },
    clear: () => replace([]),
  }
}

/** Keeps a list of recent colors. Blocked, full or corrupt storage leaves it working in memory. */
export function useRecentColors(options: RecentColorsOptions = {}): RecentColors {
  const recent = useRecentList(shallowRef([]), options)
  return { ...recent, add: (color) => void (color === null || recent.add(toTint(color))) }
}
