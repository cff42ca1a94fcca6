// `<Reference of="A B" />` in a page stands for the tables of the components A and B. With
// `beyond="C"`, what they share with C is only named.
import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { repo } from '../../../scripts/repo.js'
import { readAnatomy } from './anatomy.js'
import { cell, code, joinBlocks, table } from './tables.js'

const REFERENCE = /^<Reference of="([\w ]+)"(?: beyond="(\w+)")? \/>$/gm
const MEMBERS = { props: 'Prop', events: 'Event', slots: 'Slot', exposed: 'Exposed' }

const slug = (heading) => heading.toLowerCase().replace(/\W+/g, '-')
const list = (names) => names.map(code).join(', ')

/** The address of the section that holds each component's tables. */
function findAddresses() {
  const files = ['guide', 'parts'].flatMap((folder) =>
    readdirSync(join(repo, 'docs', folder)).map((file) => `${folder}/${file}`),
  )
  return new Map(
    files.flatMap((file) => {
      const text = readFileSync(join(repo, 'docs', file), 'utf8')
      return [...text.matchAll(REFERENCE)].flatMap(({ 1: names, index }) => {
        const [, heading] = [...text.slice(0, index).matchAll(/^#+ (.+)$/gm)].at(-1)
        return names.split(' ').map((name) => [name, `/${file.slice(0, -3)}#${slug(heading)}`])
      })
    }),
  )
}

/** Each group of theme slots, with the names of its slots. */
export const themeGroups = (api) =>
  api
    .flatMap(({ exports }) => exports)
    .filter(({ name, kind }) => kind === 'type' && name.endsWith('ThemeSlots'))
    .flatMap(({ members }) => members)
    .map((group) => ({ ...group, slots: group.type.match(/(?<=")\w+(?=")/g).sort() }))

/** The rows of several components as one list. A row that only some have says which. */
function mergeRows(components, rowsOf) {
  const merged = new Map()
  for (const component of components) {
    for (const row of rowsOf(component)) {
      const key = JSON.stringify(row)
      merged.set(key, { row, owners: [...(merged.get(key)?.owners ?? []), component.name] })
    }
  }
  const all = [...merged.values()]
  const placeOf = ({ row }) => all.findIndex((each) => each.row.name === row.name)
  const byName = all.toSorted((one, other) => placeOf(one) - placeOf(other))
  return byName.map(({ row, owners }) => {
    const others = components.map(({ name }) => name).filter((name) => !owners.includes(name))
    if (!others.length) return row
    const note = others.length < owners.length ? `Not ${list(others)}` : `Only ${list(owners)}`
    return { ...row, note }
  })
}

export function createPartTables(api) {
  const { parts, attributes } = readAnatomy()
  const addresses = findAddresses()
  const groups = themeGroups(api)
  const components = api
    .filter(({ page }) => page !== 'controls')
    .flatMap(({ exports }) => exports.filter(({ kind }) => kind === 'component'))

  const lacking = components.filter(({ name }) => !parts[name] || !addresses.has(name))
  if (lacking.length) {
    const names = list(lacking.map(({ name }) => name))
    throw new Error(`These need an entry in packages/anatomy and a <Reference> in a page: ${names}`)
  }

  function find(name) {
    const component = components.find((each) => each.name === name)
    if (!component) throw new Error(`<Reference> names ${name}, which is no component`)
    return { ...component, ...parts[name] }
  }

  const link = (name) => `[${code(name)}](${addresses.get(name)})`

  function memberTables(family, base) {
    return Object.entries(MEMBERS).flatMap(([kind, title]) => {
      // The theme's table spells out the type of `ui`.
      const rowsOf = (component) =>
        component[kind].map((row) => ({
          ...row,
          type: /^(Partial<Record<"|None$|\{\}$)/.test(row.type) ? '' : row.type,
        }))
      const isShared = (row) =>
        base?.[kind].some((each) =>
          ['name', 'description', 'default'].every((key) => each[key] === row[key]),
        )
      const rows = mergeRows(family, rowsOf)
      const shared = [...new Set(rows.filter(isShared).map(({ name }) => name))]
      const own = rows.filter((row) => !isShared(row))
      if (shared.length) own.push({ name: '', description: list(shared) })
      return table(title, own, (name) => (name ? code(name) : `As on ${link(base.name)}`))
    })
  }

  const elementRows = ({ elements }) =>
    Object.entries(elements).map(([name, data]) => ({
      name,
      description: data.length
        ? `May have ${list(data.map((each) => `data-${each}`))}.`
        : 'Has no other attribute.',
    }))

  const attributeRows = (family) =>
    [...new Set(family.flatMap(({ elements }) => Object.values(elements).flat()))]
      .sort()
      .map((name) => ({ name: `data-${name}`, description: attributes[name] }))

  const themeRows = ({ theme }) =>
    theme.map((name) => {
      const { slots, description } = groups.find((group) => group.name === name)
      return { name, description: `${list(slots)}. ${description}` }
    })

  const keyRows = ({ keys }) =>
    Object.entries(keys).map(([name, { description }]) => ({ name, description }))

  /** `trigger span` is a `<span>` inside `trigger`. */
  function elementName(name) {
    const [part, tag] = name.split(' ')
    return tag ? `The ${code(tag)} in ${code(part)}` : code(part)
  }

  function render(names, beyond) {
    const family = names.split(' ').map(find)
    const holds = [...new Set(family.flatMap((component) => component.holds))]
    return joinBlocks([
      '<div class="reference">',
      family.length > 1 && table('Component', family),
      ...memberTables(family, beyond && find(beyond)),
      table('`data-part`', mergeRows(family, elementRows), elementName),
      table('Attribute', attributeRows(family)),
      table('Theme slots', mergeRows(family, themeRows)),
      table('Key', mergeRows(family, keyRows), cell),
      holds.length && `It also has the elements and keys of ${holds.map(link).join(', ')}.`,
      '</div>',
    ])
  }

  return {
    addresses,
    expand: (markdown) => markdown.replace(REFERENCE, (_, names, beyond) => render(names, beyond)),
  }
}
