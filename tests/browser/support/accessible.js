import { commands } from 'vitest/browser'

/** What Chromium's accessibility tree has for an element. */
export async function accessibleOf(element) {
  top.inspected = element
  const { result } = await commands.devtools('Runtime.evaluate', { expression: 'inspected' })
  const { nodes } = await commands.devtools('Accessibility.getPartialAXTree', {
    objectId: result.objectId,
    fetchRelatives: false,
  })
  delete top.inspected
  const [{ role, name, description, ignored, properties = [] }] = nodes
  return {
    role: role?.value,
    name: name?.value,
    description: description?.value,
    isIgnored: ignored,
    states: Object.fromEntries(properties.map(({ name, value }) => [name, value.value])),
  }
}
