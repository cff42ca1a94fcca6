// Lists the components, composables and locales for the resolver and the Nuxt module. Those run while
// a build is being configured, where importing the components would load Vue before NODE_ENV is settled.
import { readdirSync } from 'node:fs'
import { join, parse } from 'node:path'
import ts from 'typescript'
import { repo, writeIfChanged } from './repo.js'

/** The layers that export components, with their entry points. */
export const LAYERS = {
  picker: 'tintkit',
  gradient: 'tintkit/gradient',
  controls: 'tintkit/controls',
  primitives: 'tintkit/primitives',
}

const PACKAGES = join(repo, 'packages').replaceAll('\\', '/')

const fileOf = (layer) => `${PACKAGES}/${layer}/public.ts`

/** Each exported value, as its name and its entry point. */
function exportedValues() {
  const options = {
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    noLib: true,
    types: [],
  }
  // Names need no packages, whose declarations would take seconds to read.
  const host = {
    ...ts.createCompilerHost(options),
    fileExists: (file) => file.startsWith(PACKAGES) && ts.sys.fileExists(file),
  }
  const program = ts.createProgram(Object.keys(LAYERS).map(fileOf), options, host)
  const checker = program.getTypeChecker()
  const isValue = (symbol) =>
    (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).flags &
    ts.SymbolFlags.Value
  return Object.entries(LAYERS).flatMap(([layer, entry]) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(fileOf(layer))))
      .filter(isValue)
      .map(({ name }) => [name, entry]),
  )
}

export const isComponent = (name) => /^[A-Z][a-z]/.test(name) && name !== 'Tintkit'

export function buildNames() {
  const values = exportedValues()
  const lists = {
    COMPONENTS: values.filter(([name]) => isComponent(name)),
    // The primitives' names, such as `useDrag`, are too common to import unasked.
    COMPOSABLES: values.filter(
      ([name, entry]) => /^use[A-Z]/.test(name) && entry !== LAYERS.primitives,
    ),
  }
  const declare = ([name, list]) =>
    `export const ${name}: Record<string, string> = ${JSON.stringify(Object.fromEntries(list), null, 2)}\n`
  const locales = readdirSync(`${PACKAGES}/locales/languages`).map((file) => parse(file).name)
  writeIfChanged(
    'packages/integrations/names.generated.ts',
    Object.entries(lists).map(declare).join('') +
      `export const LOCALES = ${JSON.stringify(locales)} as const\n`,
  )
}
