type Stop = () => void

/**
 * Has `start` run once for each document or shadow root, however many members that has: a thousand
 * fields then cost one listener. Returns what makes something a member where an element is.
 */
export function perPage<Member>(start: (page: Node, members: Set<Member>) => Stop) {
  const pages = new Map<Node, { members: Set<Member>; stop: Stop }>()

  function join(page: Node, member: Member): Stop {
    const members = pages.get(page)?.members ?? new Set()
    if (!members.size) pages.set(page, { members, stop: start(page, members) })
    members.add(member)
    return () => {
      if (!members.delete(member) || members.size) return
      pages.get(page)!.stop()
      pages.delete(page)
    }
  }

  return (element: Element, member: Member): Stop[] =>
    [element.ownerDocument, element.getRootNode()].map((page) => join(page, member))
}
