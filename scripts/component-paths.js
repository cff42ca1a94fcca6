// Writes `tintkit/components/<Name>`, from which no other component can be reached. When esbuild
// splits code, it makes a chunk of every `import()` that it can reach, even in unused components,
// and a page then fetches up front all that those chunks share. Entries made of `export *` would
// spare that, but esbuild without splitting leaves their components undefined.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { parse } from 'acorn'
import { LAYERS, isComponent } from './names.js'
import { repo } from './repo.js'

const dist = join(repo, 'dist')

/** Each export of a built entry: its `name`, the module that it comes `from`, and its name `there`. */
function readEntry(file) {
  const { body } = parse(readFileSync(file, 'utf8'), {
    ecmaVersion: 'latest',
    sourceType: 'module',
  })
  const statements = (type) => body.filter((statement) => statement.type === type)
  const origins = new Map(
    statements('ImportDeclaration').flatMap(({ source, specifiers }) =>
      specifiers.map(({ local, imported }) => [
        local.name,
        { from: source.value, there: imported?.name ?? 'default' },
      ]),
    ),
  )
  return statements('ExportNamedDeclaration')
    .flatMap(({ specifiers }) => specifiers)
    .map(({ local, exported }) => ({ name: exported.name, ...origins.get(local.name) }))
}

function writeComponent(layer, { name, from, there }) {
  const file = join(dist, 'components', name)
  const module = posix.join('..', layer, from)
  writeFileSync(`${file}.js`, `export { ${there} as ${name} } from '${module}'\n`)
  writeFileSync(`${file}.d.ts`, `export { ${name} } from '../${layer}/public.js'\n`)
}

export function buildComponentPaths() {
  mkdirSync(join(dist, 'components'))
  for (const layer of Object.keys(LAYERS))
    for (const each of readEntry(join(dist, layer, 'public.js')))
      if (isComponent(each.name)) writeComponent(layer, each)
}
