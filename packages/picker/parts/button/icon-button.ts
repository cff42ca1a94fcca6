import type { VNode, VNodeChild } from 'vue'
import { AS_PROPS, renderButton, type AsProps, type Attributes } from '../../../primitives'
import { renderIcon } from './icons'

export { renderIcon }

export const BUTTON_PROPS = { ...AS_PROPS, ui: Object }

export interface ButtonSlots {
  /** Replaces the icon. */
  default: Record<never, never>
}

interface IconButton extends Attributes {
  icon: string
  label: string
  disabled: boolean
  onClick(event: MouseEvent): unknown
}

/** A button that shows an icon, or else `content`. Text in the content names it; otherwise `label` does. */
export const renderIconButton = (
  props: AsProps,
  { icon, label, ...attributes }: IconButton,
  content?: VNodeChild,
): VNode =>
  renderButton(
    props,
    { ...attributes, title: label, 'aria-label': content ? undefined : label },
    content ?? renderIcon(icon),
  )
