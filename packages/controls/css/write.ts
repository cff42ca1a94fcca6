import { shallowRef, watch } from 'vue'
import type { ControlState } from '../store/control'
import { declarationsOf } from './declarations'

type Styled = HTMLElement | SVGElement

/** Writes a control to one element's variables, and returns what puts the page's own back. */
function writeTo(element: Styled, control: ControlState, name: string): () => void {
  const { style } = element
  const hadStyle = element.hasAttribute('style')
  /** What the page had inline, for each variable that is ours now. */
  const originals = new Map<string, [text: string, priority: string]>()
  /** The value that the page has without us. */
  const pageValue = shallowRef(control.initial)
  let seen = style.getPropertyValue(name)

  function restore() {
    for (const [variable, original] of originals) style.setProperty(variable, ...original)
    originals.clear()
    if (!hadStyle && element.getAttribute('style') === '') element.removeAttribute('style')
  }

  function write(declarations: [string, string][]) {
    if (!declarations.length) restore()
    for (const [variable, text] of declarations) {
      if (!originals.has(variable))
        originals.set(variable, [
          style.getPropertyValue(variable),
          style.getPropertyPriority(variable),
        ])
      style.setProperty(variable, text)
    }
    seen = style.getPropertyValue(name)
  }

  function noteOutsideChange() {
    const inline = style.getPropertyValue(name)
    if (inline === seen) return false
    seen = inline
    originals.delete(name)
    return true
  }

  function flowBack() {
    if (!noteOutsideChange()) return
    const text = getComputedStyle(element).getPropertyValue(name).trim()
    const { type, settings } = control
    if (!text) return write(wanted())
    control.attempt(
      () => control.read(type.parse ? type.parse(text, settings) : text),
      (value) => control.write((pageValue.value = value), 'code'),
    )
  }

  function wanted() {
    const isPages = control.options.writeOnChange && control.isSame(control.value, pageValue.value)
    return control.enabled && !isPages ? declarationsOf(control, name, control.value) : []
  }

  const stop = watch(wanted, write, { immediate: true })
  const observer = new MutationObserver(flowBack)
  observer.observe(element, { attributeFilter: ['style'] })
  return () => {
    stop()
    observer.disconnect()
    noteOutsideChange()
    restore()
  }
}

/** Keeps a control and its CSS variable in step, both ways, for as long as the scope lives. */
export function writeCssVariable(control: ControlState, name: string): void {
  if (typeof document === 'undefined') return
  watch(
    // A target that is given but empty is a template ref that has yet to be filled.
    () => ('target' in control.options ? control.options.target : document.documentElement),
    (element, _, onCleanup) => element && onCleanup(writeTo(element as Styled, control, name)),
    { immediate: true, flush: 'sync' },
  )
}
