import { computed, onBeforeUnmount, onMounted, shallowRef, type Ref } from 'vue'
import { watchInsertion } from './insertion'
import { stopAll } from './listen'
import { perPage } from './per-page'

/** What an element inherits from the page around it. Both are `false` until it is mounted. */
export interface PageState {
  rtl(): boolean
  inDisabledFieldset(): boolean
}

const followAttributes = /* @__PURE__ */ perPage<{ target: Element; read(): void }>(
  (page, readers) => {
    const observer = new MutationObserver((records) => {
      // Only what is inside a changed element reads the page again.
      const changed = new Set(records.map(({ target }) => target))
      const isInside = (node?: Node): boolean =>
        !!node && (changed.has(node) || isInside(node.parentNode ?? (node as ShadowRoot).host))
      for (const { target, read } of [...readers]) if (isInside(target)) read()
    })
    observer.observe(page, { subtree: true, attributeFilter: ['dir', 'disabled'] })
    return () => observer.disconnect()
  },
)

/** Listens around an element, and returns what stops that. It runs again when the element is moved into the page. */
export type JoinPage = (element: HTMLElement) => (() => void)[]

/** Follows the page's writing direction and any `<fieldset disabled>` around an element. */
export function usePageState(
  element: Readonly<Ref<Element | undefined>>,
  joinPage?: JoinPage,
): PageState {
  const reads = shallowRef(0)
  const isDisabled = shallowRef(false)
  // Lazy, as it makes the browser work out styles, and a closed field never asks.
  const rtl = computed(() => !!reads.value && getComputedStyle(target).direction === 'rtl')
  let target: HTMLElement
  let stops: (() => void)[] = []
  let stopWaiting: (() => void) | undefined

  function read() {
    reads.value++
    isDisabled.value = !!target.closest('fieldset:disabled > :not(legend)')
  }

  function settle() {
    stopAll(stops)
    stops = [...followAttributes(target, { target, read }), ...(joinPage?.(target) ?? [])]
    read()
  }

  onMounted(() => {
    target = element.value as HTMLElement
    settle()
    if (!target.isConnected) stopWaiting = watchInsertion(target, settle)
  })

  onBeforeUnmount(() => {
    stopAll(stops)
    stopWaiting?.()
  })

  return { rtl: () => rtl.value, inDisabledFieldset: () => isDisabled.value }
}
