import { readColor } from '../../color'

const customNames = (style: CSSStyleDeclaration) => [...style].filter((name) => /^--/.test(name))

function rulesOf(holder: CSSStyleSheet | CSSRule): CSSRule[] {
  try {
    return [...((holder as CSSStyleSheet).cssRules ?? [])]
  } catch {
    // A sheet from another origin.
    return []
  }
}

function matches(element: Element, selector: string): boolean {
  try {
    return element.matches(selector)
  } catch {
    // A namespace prefix, which only a stylesheet can resolve.
    return false
  }
}

/** The custom properties that the readable stylesheets and the `style` attribute set on an element. */
export function findVariables(element: HTMLElement | SVGElement): string[] {
  const names = new Set<string>()

  function visit(rule: CSSRule, outer?: string) {
    const { selectorText, style, styleSheet } = rule as CSSStyleRule & CSSImportRule
    const selector = selectorText?.replaceAll('&', `:is(${outer ?? ':root'})`) ?? outer
    const found = style && selector ? customNames(style) : []
    if (found.length && matches(element, selector)) for (const name of found) names.add(name)
    for (const inner of rulesOf(styleSheet ?? rule)) visit(inner, selector)
  }

  const root = element.getRootNode() as Document | ShadowRoot
  for (const sheet of [...(root.styleSheets ?? []), ...(root.adoptedStyleSheets ?? [])])
    for (const rule of rulesOf(sheet)) visit(rule)
  return [...new Set([...names, ...customNames(element.style)])]
}

/** A variable's text as a color that the parser reads. The browser works out `color-mix()` and its like. */
export function resolveColor(text: string, element: Element): string | undefined {
  if (typeof readColor(text) !== 'string') return text
  if (!text.includes('(') || !CSS.supports('color', text)) return undefined
  const probe = element.ownerDocument.createElement('span')
  probe.style.color = text
  element.append(probe)
  const { color } = getComputedStyle(probe)
  probe.remove()
  return typeof readColor(color) === 'string' ? undefined : color
}
