import { h, shallowRef, toHandlerKey, type VNode, type VNodeChild } from 'vue'
import { splitAttributes, type Attributes, type PartContext } from '../../primitives'
import { ColorPickerRoot } from '../root/root'
import type { RootExposed } from '../root/types'
import { MODEL_EMITS, type ModelEmits } from '../model/model'
import type { SizeProps } from './panel/types'

/**
 * For a component that is a root with content of its own, and does not inherit attributes. The
 * root's props reach it as attributes; its events and what it exposes are passed on here.
 */
export function useOwnRoot(
  props: SizeProps,
  { attrs, emit, expose }: Omit<PartContext<ModelEmits, object>, 'slots'>,
) {
  const root = shallowRef<RootExposed>()
  const listeners = Object.fromEntries(
    MODEL_EMITS.map((name) => [toHandlerKey(name), (value: never) => emit(name, value)]),
  )
  expose({
    get color() {
      return root.value?.color
    },
    focus: (options?: FocusOptions) => root.value?.focus(options),
  })

  const around = (content: () => VNodeChild, own: Attributes = attrs): VNode =>
    h(
      ColorPickerRoot,
      {
        'data-size': props.size,
        ...own,
        ...listeners,
        ref: root,
      },
      content,
    )

  return {
    around,
    /** For content with one element that takes focus. That gets `id` and `aria-*`, so a label finds it. */
    aroundTarget(content: (target: Attributes) => VNodeChild): VNode {
      const [outer, target] = splitAttributes(attrs)
      // The element is the control, so the root is no group of its own.
      const own = { role: null, 'aria-label': null, ...outer, autofocus: target.autofocus }
      return around(() => content(target), own)
    },
  }
}
