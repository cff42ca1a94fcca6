import type { AnyNode, FolderState } from '../store/folder'

const hasText = (node: AnyNode, filter: string) => node.label.toLowerCase().includes(filter)

const isInMatch = (folder: FolderState, filter: string): boolean =>
  !!folder.parent && (hasText(folder, filter) || isInMatch(folder.parent, filter))

function matches(node: AnyNode, filter: string): boolean {
  if (node.hidden) return false
  if (!filter || hasText(node, filter)) return true
  return node.kind === 'folder' && node.children.some((child) => matches(child, filter))
}

/** The children to show. A folder whose own label matches shows all that it has. */
export function shownChildren(folder: FolderState, filter: string): AnyNode[] {
  const text = filter && isInMatch(folder, filter) ? '' : filter
  return folder.children.filter((child) => matches(child, text))
}

/** How many rows a node takes: on show now or, without a `filter`, if all were open and visible. */
export function countRows(node: AnyNode, filter?: string): number {
  if (node.kind === 'control' || (filter === '' && !node.open)) return 1
  const children = filter === undefined ? node.children : shownChildren(node, filter)
  return children.reduce((sum, child) => sum + countRows(child, filter), 1)
}
