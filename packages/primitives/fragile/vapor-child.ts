import { h, normalizeClass, shallowRef, type VNode } from 'vue'
import { definePart } from '../part/define'

function setAttributes(element: Element, attributes: Record<string, unknown>, signal: AbortSignal) {
  for (const [name, value] of Object.entries(attributes)) {
    if (/^on[A-Z]/.test(name)) {
      for (const listener of [value].flat())
        element.addEventListener(name.slice(2).toLowerCase(), listener as EventListener, { signal })
    } else if (name === 'class') {
      element.classList.add(...(normalizeClass(value).match(/\S+/g) ?? []))
    } else if (value === undefined) element.removeAttribute(name)
    else if (name !== 'style') element.setAttribute(name, `${value}`)
  }
}

/** Stands in for the first element of a Vapor slot, and sets its own attributes on that in the DOM. */
export const VaporChild = /* @__PURE__ */ definePart<{ content: VNode }>({
  name: 'VaporChild',
  props: { content: null },
  inheritAttrs: false,
  setup(props, { attrs, expose }) {
    const child = shallowRef<Element | null>()
    let listeners: AbortController | undefined

    function passOn({ el }: VNode) {
      listeners?.abort()
      listeners = new AbortController()
      child.value = (el as Element).firstElementChild
      if (child.value) setAttributes(child.value, attrs, listeners.signal)
    }

    expose({ $el: child })
    return () =>
      h('span', { style: 'display:contents', onVnodeMounted: passOn, onVnodeUpdated: passOn }, [
        props.content,
      ])
  },
})
