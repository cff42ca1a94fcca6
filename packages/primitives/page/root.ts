import type { Ref } from 'vue'
import { usePageState, type JoinPage } from './page'

export interface RootProps {
  dir?: string
  disabled?: boolean
  readonly?: boolean
}

/** The props that every root has. */
export const ROOT_PROPS = {
  styling: String,
  ui: Object,
  labels: Object,
  dir: String,
  disabled: Boolean,
  readonly: Boolean,
}

/** What a root tells its parts: its own props, laid over what it inherits from the page. */
export function useRootState(
  props: RootProps,
  element: Readonly<Ref<Element | undefined>>,
  joinPage?: JoinPage,
) {
  const page = usePageState(element, joinPage)
  return {
    disabled: () => props.disabled || page.inDisabledFieldset(),
    readonly: () => !!props.readonly,
    rtl: () => (props.dir ? props.dir === 'rtl' : page.rtl()),
  }
}
