import { Comment, Fragment, cloneVNode, h, isVNode } from 'vue'
import type { Component, VNode, VNodeArrayChildren, VNodeChild } from 'vue'
import { VaporChild, isVaporSlot } from '../fragile/vapor'
import { flag } from './attributes'

/** Props that choose what element a part renders. */
export interface AsProps {
  /**
   * The element or component to render.
   * @default 'button'
   */
  as?: string | Component
  /** Renders no element, and gives the behavior to the first element of the default slot. */
  asChild?: boolean
  /**
   * The button's `type`. As a prop, it keeps its default when a wrapper passes `undefined`.
   * @default 'button'
   */
  type?: string
}

export const AS_PROPS = { as: null, asChild: Boolean, type: String }

interface ButtonAttributes extends Record<string, unknown> {
  disabled?: boolean
  onClick(event: MouseEvent): unknown
}

export function firstElement(content: VNodeChild): VNode | undefined {
  if (Array.isArray(content)) return content.map(firstElement).find(Boolean)
  if (!isVNode(content) || content.type === Comment) return undefined
  if (content.type === Fragment) return firstElement(content.children as VNodeArrayChildren)
  if (isVaporSlot(content)) return h(VaporChild, { content })
  return typeof content.type === 'symbol' ? undefined : content
}

/** What a `<button>` does by itself. */
function clickOnKey(event: KeyboardEvent) {
  if (event.target !== event.currentTarget || (event.key !== 'Enter' && event.key !== ' ')) return
  event.preventDefault()
  ;(event.target as HTMLElement).click()
}

/** Renders a button as any element, as any component, or onto its own child. */
export function renderButton(
  { as = 'button', asChild, type }: AsProps,
  { disabled, onClick, ...attributes }: ButtonAttributes,
  content?: VNodeChild,
): VNode {
  const child = asChild ? firstElement(content) : undefined
  if (asChild && !child) throw new Error('asChild needs an element in the default slot')
  const element = child?.type ?? as
  const props = {
    ...(typeof element === 'string' && element !== 'button'
      ? {
          role: 'button',
          tabindex: disabled ? -1 : 0,
          'aria-disabled': disabled || undefined,
          onKeydown: clickOnKey,
        }
      : { type: 'button', disabled: disabled || undefined }),
    ...(type && { type }),
    'data-disabled': flag(disabled),
    onClick: (event: MouseEvent) => disabled || onClick(event),
    ...attributes,
  }
  if (child) return cloneVNode(child, props, true)
  return typeof as === 'string' ? h(as, props, [content]) : h(as, props, () => content)
}
