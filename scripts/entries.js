// Shapes the built entry points for esbuild. When it splits code, it makes a chunk of every
// `import()` that it can reach, even in unused components. A page that imports through a list of
// names then fetches up front all that those chunks need. It looks past `export *` instead.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { parse } from 'acorn'
import { LAYERS, isComponent } from './names.js'
import { repo } from './repo.js'

const dist = join(repo, 'dist')

const statementsOf = (file, type) =>
  parse(readFileSync(file, 'utf8'), { ecmaVersion: 'latest', sourceType: 'module' }).body.filter(
    (statement) => statement.type === type,
  )

const exportsOf = (file) =>
  statementsOf(file, 'ExportNamedDeclaration').flatMap(({ specifiers }) => specifiers)

/** Each export of an entry: its `name`, the module that it comes `from`, and its name `there`. */
function readEntry(file) {
  const origins = new Map(
    statementsOf(file, 'ImportDeclaration').flatMap(({ source, specifiers }) =>
      specifiers.map(({ local, imported }) => [
        local.name,
        { from: source.value, there: imported?.name ?? 'default' },
      ]),
    ),
  )
  return exportsOf(file).map(({ local, exported: { name } }) => {
    if (!origins.has(local.name))
      throw new Error(`${file} must only re-export, but defines ${name}`)
    return { name, ...origins.get(local.name) }
  })
}

function reexport(list, from) {
  const names = list.map(({ name, there }) => (name === there ? name : `${there} as ${name}`))
  return `export { ${names.join(', ')} } from '${from}'\n`
}

/** A module that exports just `list`: the one that defines it or, if that has more, a new one. */
function moduleWithOnly(list, folder) {
  const [{ from, name: first }] = list
  const isAll = exportsOf(join(folder, from)).length === list.length
  if (isAll && list.every(({ name, there }) => name === there)) return from
  const filter = `./exports/${first}.js`
  mkdirSync(join(folder, 'exports'), { recursive: true })
  writeFileSync(join(folder, filter), reexport(list, posix.join('..', from)))
  return filter
}

function rewriteEntry(layer, exports) {
  const folder = join(dist, layer)
  const lines = [...new Set(exports.map(({ from }) => from))].map((module) => {
    const list = exports.filter(({ from }) => from === module)
    return `export * from '${moduleWithOnly(list, folder)}'\n`
  })
  writeFileSync(join(folder, 'public.js'), lines.join(''))
  rmSync(join(folder, 'public.js.map'), { force: true })
}

/** `tintkit/components/<Name>`, from which no other component can be reached. */
function writeComponent(layer, component) {
  const { name, from } = component
  const file = join(dist, 'components', name)
  writeFileSync(`${file}.js`, reexport([component], posix.join('..', layer, from)))
  writeFileSync(`${file}.d.ts`, `export { ${name} } from '../${layer}/public.js'\n`)
}

export function buildEntries() {
  mkdirSync(join(dist, 'components'))
  for (const layer of Object.keys(LAYERS)) {
    const exports = readEntry(join(dist, layer, 'public.js'))
    rewriteEntry(layer, exports)
    for (const each of exports) if (isComponent(each.name)) writeComponent(layer, each)
  }
}
