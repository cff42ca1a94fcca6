import {
  computed,
  defineAsyncComponent,
  h,
  shallowRef,
  watch,
  type FunctionalComponent,
  type VNode,
} from 'vue'
import { createLoader } from '../../../primitives'
import { readScaleSource, type ScaleSource } from './colors'

const readers = /* @__PURE__ */ createLoader(() => import('./readers'))

const Content: FunctionalComponent = (_, { slots }) => slots.default!()

/** A scale's colors. Those in the text of a palette file, such as CSS or JSON, come with its reader. */
export function useScaleSource(source: () => ScaleSource) {
  const failure = shallowRef<Error>()
  const withoutReaders = computed(() => readScaleSource(source()))
  const isFile = () => !!withoutReaders.value.isWaiting

  const given = computed(() => {
    if (!isFile()) return withoutReaders.value
    const parseFile = readers.code()?.parsePalette
    if (parseFile || !failure.value) return readScaleSource(source(), parseFile)
    const reason = `the palette readers could not be loaded: ${failure.value.message}`
    return { colors: [], problems: [{ value: source(), reason }] }
  })

  const load = () => readers.load().catch((error: Error) => void (failure.value = error))
  watch(source, () => isFile() && load())

  // A server waits for an async component before it renders, and a browser before it hydrates.
  const AfterLoad = defineAsyncComponent(() => load().then(() => Content))

  return {
    given,
    whenRead(render: () => VNode[]): VNode[] {
      return isFile() ? [h(AfterLoad, null, render)] : render()
    },
  }
}
