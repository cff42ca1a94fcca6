// Gives teleported parts what they would inherit from their root. It loads with the first of them.
import { onUnmounted, type ComponentInternalInstance } from 'vue'

/** What a root hands down beside its variables. */
const INHERITED = /^(--tk-|--tintkit-|color(-scheme)?$|direction$|font-(family|size|weight)$)/
const TEXT = ['line-height', 'letter-spacing', 'text-align', 'print-color-adjust']

type Tree = Document | ShadowRoot

/** One root's theme as a CSS rule, shared by its parts in one document or shadow root. */
interface Copy {
  root: Element
  tree: Tree
  id: string
  parts: number
  remove(): void
}

const copies = /* @__PURE__ */ new Set<Copy>()
let lastId = 0

function readInto(style: CSSStyleDeclaration, root: Element) {
  const computed = getComputedStyle(root)
  // Browsers list variables in one of these two ways.
  const names = new Set([...computed, ...(root.computedStyleMap?.().keys() ?? [])])
  style.cssText = ''
  for (const name of [...names].filter((each) => INHERITED.test(each)).concat(TEXT))
    style.setProperty(name, computed.getPropertyValue(name))
  // It is computed in pixels, which would not follow a part's own font size.
  const lineHeight = parseFloat(computed.lineHeight) / parseFloat(computed.fontSize)
  if (lineHeight) style.lineHeight = `${lineHeight}`
}

/** Calls back on what switches a theme: an attribute of the root or above it, the system's scheme, or the pointer. */
function watchTheme(root: Element, onChange: () => void): () => void {
  const observer = new MutationObserver(onChange)
  for (let node: Node | null = root; node; node = node.parentNode ?? (node as ShadowRoot).host)
    observer.observe(node, { attributes: true })
  const queries = ['(prefers-color-scheme: dark)', '(pointer: coarse)'].map((query) =>
    matchMedia(query),
  )
  for (const query of queries) query.onchange = onChange
  return () => {
    observer.disconnect()
    for (const query of queries) query.onchange = null
  }
}

function createCopy(root: Element, tree: Tree, view: typeof globalThis): Copy {
  const id = `${++lastId}`
  const sheet = new view.CSSStyleSheet()
  // Unlike inline styles, this loses to the part's own rules and to the app's, also in Tailwind's layers.
  sheet.replaceSync(`@layer base{[data-tk-theme="${id}"]{}}`)
  const { style } = (sheet.cssRules[0] as CSSLayerBlockRule).cssRules[0] as CSSStyleRule
  const update = () => root.isConnected && readInto(style, root)
  update()
  const stopWatching = watchTheme(root, update)
  tree.adoptedStyleSheets = [...tree.adoptedStyleSheets, sheet]

  const copy = { root, tree, id, parts: 0, remove }
  function remove() {
    stopWatching()
    tree.adoptedStyleSheets = tree.adoptedStyleSheets.filter((each) => each !== sheet)
    copies.delete(copy)
  }
  copies.add(copy)
  return copy
}

/** Keeps a part's element in its root's theme, until the part unmounts. */
export function copyTheme(
  root: Element | undefined,
  part: HTMLElement,
  instance: ComponentInternalInstance,
): void {
  if (instance.isUnmounted) return
  const tree = (part.isConnected ? part.getRootNode() : part.ownerDocument) as Tree
  const view = part.ownerDocument.defaultView
  // A test's simulated page has no width, and no use for styles.
  if (!root?.isConnected || !view || !root.ownerDocument.documentElement.clientWidth) return
  const copy =
    [...copies].find((each) => each.root === root && each.tree === tree) ??
    createCopy(root, tree, view)
  copy.parts++
  part.dataset.tkTheme = copy.id
  onUnmounted(() => void (--copy.parts || copy.remove()), instance)
}
