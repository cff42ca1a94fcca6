import type { ControlState } from '../store/control'
import { cssRule, declarationsOf } from './declarations'

function selectorOf(element?: Element | null): string {
  if (!element || element === element.ownerDocument.documentElement) return ':root'
  if (element.id) return `#${CSS.escape(element.id)}`
  return [...element.classList].map((name) => `.${CSS.escape(name)}`).join('') || element.localName
}

/** One rule for each element whose variables have changed. */
export function changedCss(controls: ControlState[]): string {
  const rules = new Map<string, [string, string][]>()
  for (const control of controls) {
    const { cssVar, target } = control.options as { cssVar?: string; target?: Element }
    if (!cssVar || !control.enabled || control.isSame(control.value, control.initial)) continue
    const selector = selectorOf(target)
    const declarations = declarationsOf(control, cssVar, control.value)
    rules.set(selector, [...(rules.get(selector) ?? []), ...declarations])
  }
  return [...rules].map((rule) => cssRule(...rule)).join('\n')
}
