// Writes docs/api/*.md from source, and fails when something public has no description.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readApi, undescribed } from '../../../scripts/api.js'
import { repo } from '../../../scripts/repo.js'
import { createPartTables, themeGroups } from './parts.js'
import { cell, code, joinBlocks, markdownTable, table } from './tables.js'
import { readVariables } from './variables.js'

const section = (item) => [
  `### ${item.name}`,
  item.description,
  item.code && `\`\`\`ts\n${item.code}\n\`\`\``,
  table('Prop', item.props),
  table('Event', item.events),
  table('Slot', item.slots),
  table('Exposed', item.exposed),
  table('Member', item.members),
]

/** A part's tables are on its own page. */
const pointer = (item, address) => [
  `### ${item.name}`,
  `${item.description} See [its props, events, slots and keys](${address}).`,
]

function entryPage({ name, exports }, addresses) {
  const components = new Set(
    exports.filter(({ kind }) => kind === 'component').map((item) => item.name),
  )
  // These say nothing that their component's tables do not.
  const listed = exports.filter(
    (item) => item.kind !== 'type' || !components.has(item.name.replace(/(Props|Emits)$/, '')),
  )
  const sectionOf = (item) =>
    addresses.has(item.name) ? pointer(item, addresses.get(item.name)) : section(item)
  const group = (title, kind) => {
    const items = listed.filter((item) => item.kind === kind)
    return items.length ? [`## ${title}`, ...items.flatMap(sectionOf)] : []
  }
  return [
    `# ${name}`,
    components.size &&
      'Each component `X` takes `class`, forwards other attributes to its outer element ([a few go to its input](../guide/forms#labels-and-focus)), and comes with the type `XProps`. One that has events also comes with `XEmits`.',
    ...group('Components', 'component'),
    ...group('Functions and values', 'function'),
    ...group('Types', 'type'),
  ]
}

function themePage(api) {
  const slotsOf = ({ slots }) => slots.map(code).join(' ')
  return [
    '# Theme slots and variables',
    'See [Styling](../guide/styling) for how to use these.',
    '## Slots',
    markdownTable(
      ['Group', 'Slots'],
      themeGroups(api).map((group) => [
        code(group.name),
        `${cell(group.description)} <br>${slotsOf(group)}`,
      ]),
    ),
    '## CSS variables',
    markdownTable(
      ['Variable', 'Default'],
      readVariables().map((variable) => [code(variable.name), code(variable.default)]),
    ),
  ]
}

/** Gives what puts the parts' tables into a page. */
export function writeReference() {
  const api = readApi()
  const missing = undescribed(api)
  if (missing.length) throw new Error(`These need a doc comment:\n${missing.join('\n')}`)

  const { addresses, expand } = createPartTables(api)
  const folder = join(repo, 'docs/api')
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder)
  const write = (page, blocks) =>
    writeFileSync(
      join(folder, `${page}.md`),
      `---\noutline: [2, 3]\npageClass: api\n---\n\n${joinBlocks(blocks)}\n`,
    )
  for (const entry of api) write(entry.page, entryPage(entry, addresses))
  write('theme', themePage(api))
  return expand
}
