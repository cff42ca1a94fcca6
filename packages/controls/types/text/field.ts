import { h, mergeProps, type VNode } from 'vue'
import { useDraftField } from '../../../primitives'
import type { ControlContext } from '../../plugin/context'
import { renderBox } from '../box'
import { useHeld } from '../held'

/** In a textarea, Enter ends the typing only with Ctrl or Cmd. */
export const startsLine = (event: KeyboardEvent): boolean =>
  event.key === 'Enter' && !event.ctrlKey && !event.metaKey

/** The options of `useTextField`. */
export interface TextFieldOptions {
  /** The value as text. */
  text(): string
  /** Gets what was typed, on blur or Enter. The field ends the gesture. */
  apply(text: string): void
  /** Makes it a `<textarea>`, in which Enter starts a line, and finishes with Ctrl or Cmd. */
  multiline?: boolean
  /** More attributes and listeners for the element. */
  attributes?(): Record<string, unknown>
}

/** A text field, for a control type's component. Returns what renders it. */
export function useTextField(widget: ControlContext, options: TextFieldOptions): () => VNode {
  const { value: text, listeners, catchUp } = useHeld(widget, options.text)
  function apply(typed: string) {
    options.apply(typed)
    catchUp()
  }
  const field = useDraftField(widget, { text, apply })

  return () => {
    const own = { ...field(), ...listeners, ...widget.attributes() }
    const attributes = mergeProps(own, options.attributes?.() ?? {})
    if (!options.multiline) return renderBox(widget, attributes)
    const onKeydown = (event: KeyboardEvent) => {
      if (startsLine(event)) return
      for (const listener of [attributes.onKeydown].flat()) (listener as EventListener)(event)
    }
    return h('textarea', {
      ...attributes,
      class: widget.classes('control', 'textarea'),
      enterkeyhint: undefined,
      onFocus: null,
      onKeydown,
    })
  }
}
