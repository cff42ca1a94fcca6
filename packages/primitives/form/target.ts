import { nextTick, shallowRef, type VNode } from 'vue'
import type { Attributes } from '../slider/slider'

const FOR_FOCUS_TARGET = /^(id$|aria-|autofocus$|tabindex$)/

/** Parts a component's attributes into those for its outer element, and those for the one that takes focus. */
export function splitAttributes(attrs: Attributes): [outer: Attributes, target: Attributes] {
  const parts: [Attributes, Attributes] = [{}, {}]
  for (const name in attrs) parts[FOR_FOCUS_TARGET.test(name) ? 1 : 0][name] = attrs[name]
  return parts
}

/** The element of a node, or the input in it: a component of the app's may wrap its own. */
export function controlOf({ el }: VNode): HTMLInputElement {
  const element = el!.tagName ? el! : el!.nextElementSibling
  return element.querySelector('input') ?? element
}

/** Gives attributes that name a control, unless the page has a `<label>` for it, which they would hide. */
export function useFallbackName(): (name: string) => Attributes {
  const hasLabel = shallowRef(false)
  function findLabel(control: HTMLInputElement) {
    // Reading `labels` walks the whole document.
    hasLabel.value = !!((control.id || control.closest('label')) && control.labels?.length)
  }
  function onVnodeMounted(node: VNode) {
    const control = controlOf(node)
    findLabel(control)
    // A component may set its input's id only once it is mounted, as Element Plus's does.
    if (node.component) nextTick(() => findLabel(control))
  }
  return (name) => ({ 'aria-label': hasLabel.value ? undefined : name, onVnodeMounted })
}
