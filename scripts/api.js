// Reads the public API from source, for the docs' reference and for `web-types.json`.
import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import ts from 'typescript'
import { repo } from './repo.js'

/** Every entry point that has types, so a new one joins by being in `exports`. The shim repeats its parent. */
export function entryPoints() {
  const { exports } = JSON.parse(readFileSync(join(repo, 'package.json'), 'utf8'))
  return Object.entries(exports)
    .filter(([path, target]) => target.types && !path.endsWith('/shim'))
    .map(([path, target]) => ({
      name: path.replace('.', 'tintkit'),
      page: path === '.' ? 'picker' : path.slice(2),
      file: join(repo, target.types.replace('./dist', 'packages').replace('.d.ts', '.ts')),
    }))
}

/** Type parameters, by what they stand for. A component's own constraints go before these. */
const PARAMETERS = { F: 'Format', Model: 'ModelValue', Value: 'ColorValue' }

const readable = (type, parameters) =>
  type
    .replace(/\b(F|Model|Value)\b/g, (name) => parameters[name] ?? PARAMETERS[name])
    .replaceAll('ColorFormat<unknown>', 'ColorFormat')
    .replace(/( \| undefined)+$/, '')

function programOf(entries, tsconfig) {
  const { config } = ts.readConfigFile(tsconfig, ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, dirname(tsconfig))
  return ts.createProgram(
    entries.map(({ file }) => file),
    options,
  )
}

/** Vue gives every component props such as `key` and `class`. */
const isFromVue = ({ declarations = [] }) =>
  declarations.some((each) => each.getSourceFile().fileName.includes('/node_modules/@vue/'))

export function readApi(entries = entryPoints(), tsconfig = join(repo, 'packages/tsconfig.json')) {
  const program = programOf(entries, tsconfig)
  const checker = program.getTypeChecker()

  const describe = (symbol) =>
    ts.displayPartsToString(symbol?.getDocumentationComment(checker) ?? [])
  const print = (type, parameters = {}) =>
    readable(
      checker.typeToString(
        type,
        undefined,
        ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope,
      ),
      parameters,
    )
  const isPublic = (member) =>
    !member.getJsDocTags(checker).some(({ name }) => name === 'internal') &&
    !(
      member.valueDeclaration &&
      ts.getCombinedModifierFlags(member.valueDeclaration) &
        ts.ModifierFlags.NonPublicAccessibilityModifier
    )
  const readMember = (member, type = checker.getTypeOfSymbol(member)) => ({
    name: member.name,
    type: print(type),
    default: ts.displayPartsToString(
      member.getJsDocTags(checker).find(({ name }) => name === 'default')?.text ?? [],
    ),
    description: describe(member),
  })
  const membersOf = (type) =>
    type
      .getProperties()
      .filter(isPublic)
      .map((member) => readMember(member))

  /** A slot's type is that of its scope. */
  function readSlot(slot) {
    const [call] = checker.getTypeOfSymbol(slot).getNonNullableType().getCallSignatures()
    return readMember(slot, checker.getTypeOfSymbol(call.parameters[0]))
  }

  /** Each type parameter of a signature, as the widest type that it can be. */
  function constraintsOf({ typeParameters = [] }) {
    const constraints = {}
    for (const { symbol } of typeParameters) {
      const constraint = checker.getTypeFromTypeNode(symbol.declarations[0].constraint)
      constraints[symbol.name] = print(constraint, constraints)
    }
    return constraints
  }

  function readComponent(name, signature, symbols) {
    const instance = signature.getReturnType()
    const constraints = constraintsOf(signature)
    const inside = (key) => checker.getTypeOfSymbol(instance.getProperty(key)).getProperties()
    const own = inside('$props').filter((prop) => isPublic(prop) && !isFromVue(prop))
    const isListener = (prop) => /^on[A-Z]/.test(prop.name)
    const events = own
      .filter(isListener)
      .map((prop) => prop.name[2].toLowerCase() + prop.name.slice(3))
    // Listener props carry no comments; the exported `XEmits` does.
    const emits = symbols.get(`${name}Emits`)
    const declared = emits ? membersOf(checker.getDeclaredTypeOfSymbol(emits)) : []
    return {
      props: own
        .filter((prop) => !isListener(prop))
        .map((prop) => ({
          ...readMember(prop),
          type: print(checker.getTypeOfSymbol(prop), constraints),
          required: !(prop.flags & ts.SymbolFlags.Optional),
        })),
      events: events.map(
        (event) => declared.find((each) => each.name === event) ?? { name: event, type: '' },
      ),
      slots: inside('$slots').map(readSlot),
      exposed: membersOf(instance).filter((member) => !member.name.startsWith('$')),
    }
  }

  function readExport(name, symbols) {
    const symbol = symbols.get(name)
    const base = { name, description: describe(symbol) }
    if (symbol.flags & ts.SymbolFlags.Value) {
      const type = checker.getTypeOfSymbol(symbol)
      // The last signature is the one that `h()` and `InstanceType` see.
      const construct = type.getConstructSignatures().at(-1)
      const instance = construct?.getReturnType()
      if (instance?.getProperty('$props'))
        return { ...base, kind: 'component', ...readComponent(name, construct, symbols) }
      if (instance) return { ...base, kind: 'function', members: membersOf(instance) }
      const [call] = type.getCallSignatures()
      const signature = call
        ? checker.signatureToString(
            call,
            undefined,
            ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope,
          )
        : `: ${print(type)}`
      return { ...base, kind: 'function', code: name + signature }
    }
    const [declaration] = symbol.declarations
    return ts.isInterfaceDeclaration(declaration)
      ? { ...base, kind: 'type', members: membersOf(checker.getDeclaredTypeOfSymbol(symbol)) }
      : { ...base, kind: 'type', code: declaration.getText().replace('export ', '') }
  }

  return entries.map((entry) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(entry.file))
    const resolve = (symbol) =>
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
    const symbols = new Map(
      checker.getExportsOfModule(module).map((symbol) => [symbol.name, resolve(symbol)]),
    )
    return {
      ...entry,
      exports: [...symbols.keys()].sort().map((name) => readExport(name, symbols)),
    }
  })
}

/** The exports, props, events, slots and exposed values that have no description. */
export const undescribed = (api) =>
  api.flatMap((entry) =>
    entry.exports.flatMap((item) =>
      [item, ...['props', 'events', 'slots', 'exposed'].flatMap((group) => item[group] ?? [])]
        .filter(({ description }) => !description)
        .map((member) => `${entry.name}: ${item.name}${member === item ? '' : `.${member.name}`}`),
    ),
  )
