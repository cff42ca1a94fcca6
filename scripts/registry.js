// Builds a shadcn-vue registry from the gallery's own files: one item a design, and one for the theme.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { repo } from './repo.js'

const DEMOS = 'playground/src/demos'
const THEME = 'tests/hosts/recipes/shadcn-theme.css'

/** In every item, so that each works alone. The CLI adds it to the app's stylesheet only once. */
const STYLESHEET = { '@import "tintkit/tailwind.css"': {} }

const read = (file) => readFileSync(join(repo, file), 'utf8')

/** The packages that a file imports, apart from Vue. */
function dependenciesOf(file, source) {
  const paths = [...source.matchAll(/from '([^']+)'/g)].map(([, path]) => path)
  const local = paths.find((path) => /^(\.|@\/)/.test(path))
  if (local) throw new Error(`${file} imports ${local}, but a design has to be one file`)
  const packages = paths.map((path) => path.match(/^(@[^/]+\/)?[^/]+/)[0])
  return [...new Set(packages)].filter((name) => name !== 'vue').sort()
}

function designItem({ component, ...about }) {
  const file = `${component}.vue`
  const content = read(`${DEMOS}/${file}`)
  const type = 'registry:component'
  return {
    ...about,
    type,
    dependencies: dependenciesOf(file, content),
    files: [{ path: `components/${file}`, type, content }],
    css: STYLESHEET,
  }
}

function themeItem() {
  const variables = [...read(THEME).matchAll(/(--[\w-]+): (.+);/g)].map((match) => match.slice(1))
  return {
    name: 'theme',
    title: 'Theme',
    description: "Gives every Tintkit picker the app's colors and radius, in light and dark.",
    // Not `registry:theme`, for which the CLI warns that it overwrites the app's own theme.
    type: 'registry:component',
    dependencies: ['tintkit'],
    css: { ...STYLESHEET, ':root, .dark': Object.fromEntries(variables) },
  }
}

export function buildRegistry(folder = join(repo, 'dist/registry')) {
  const items = [...JSON.parse(read(`${DEMOS}/designs.json`)).map(designItem), themeItem()]
  const write = (name, json) =>
    writeFileSync(join(folder, `${name}.json`), `${JSON.stringify(json, null, 2)}\n`)
  mkdirSync(folder, { recursive: true })
  for (const item of items) write(item.name, item)
  // The index is for `shadcn-vue list` and `search`. Its schema asks for a home page, and we have none.
  write('registry', {
    name: 'tintkit',
    homepage: '',
    items: items.map(({ name, type, title, description }) => ({ name, type, title, description })),
  })
}
