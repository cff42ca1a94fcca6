import { cloneVNode, mergeProps, type VNode, type VNodeChild } from 'vue'
import { controlOf } from '../form/target'
import { firstElement } from '../part/button'
import type { Attributes } from '../slider/slider'

type OnInput = (event: Pick<Event, 'target'>, text: string) => void

/**
 * Returns what makes the first element of a slot a draft field. That is a native input, or a
 * component with `v-model`. Where the child has an attribute of its own, such as a name, that stays.
 */
export function useFieldChild(): (field: Attributes, content: VNodeChild) => VNode {
  let target: HTMLInputElement
  const onVnodeMounted = (node: VNode) => void (target = controlOf(node))

  return ({ value, onInput, ...field }, content) => {
    const child = firstElement(content)
    if (!child) throw new Error('The slot needs an input, or a component with v-model')
    const added = Object.entries(field).filter(
      ([name, given]) => given !== undefined && (/^on[A-Z]/.test(name) || !child.props?.[name]),
    )
    const model =
      typeof child.type === 'string'
        ? { value, onInput }
        : {
            modelValue: value,
            'onUpdate:modelValue': (text: unknown) =>
              (onInput as OnInput)({ target }, `${text ?? ''}`),
          }
    return cloneVNode(child, mergeProps(Object.fromEntries(added), model, { onVnodeMounted }))
  }
}
