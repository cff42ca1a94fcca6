import { Teleport, isVNode, type VNode } from 'vue'

/** These nodes, and all that they render anywhere on the page. */
function withDescendants(roots: VNode[]): VNode[] {
  // A set, so that the loop visits what it adds, and each node once.
  const nodes = new Set(roots)
  for (const node of nodes) {
    // After an update, compiled templates have their live components only in the second list.
    const { dynamicChildren } = node as { dynamicChildren?: unknown }
    const below = [
      node.children,
      dynamicChildren,
      node.component?.subTree,
      node.suspense?.activeBranch,
    ]
    for (const child of below.flat()) if (isVNode(child)) nodes.add(child)
  }
  return [...nodes]
}

/** Whether a node, or one that it renders, is on an event's path. */
export const rendersAny = (root: VNode, path: EventTarget[]): boolean =>
  withDescendants([root]).some(({ el }) => path.includes(el as EventTarget))

/** The elements that the content renders outside of itself. */
export function teleportedBy(root: VNode): Element[] {
  const teleports = withDescendants([root]).filter(({ type }) => type === Teleport)
  return withDescendants(teleports)
    .map(({ el }) => el as Element)
    .filter((node) => node?.tagName && !root.el!.contains(node))
}
