// Reads the types in packages/anatomy as plain data.
import { join } from 'node:path'
import ts from 'typescript'
import { repo } from '../../../scripts/repo.js'

export function readAnatomy() {
  const files = ['parts', 'attributes'].map((name) => join(repo, `packages/anatomy/${name}.ts`))
  const program = ts.createProgram(files, { noLib: true, types: [], strict: true })
  const checker = program.getTypeChecker()

  const [anatomy, attributes] = files.map((file) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file))
    return checker.getDeclaredTypeOfSymbol(checker.getExportsOfModule(module)[0])
  })
  const mapMembers = (type, read) =>
    Object.fromEntries(
      (type?.getProperties() ?? []).map((member) => [
        member.name,
        read(checker.getTypeOfSymbol(member), member),
      ]),
    )
  const strings = (type) =>
    (type?.isUnion() ? type.types : [type]).flatMap((each) => each?.value ?? []).sort()
  const describe = (member) => ts.displayPartsToString(member.getDocumentationComment(checker))

  function readPart(type) {
    const { theme, elements, keys, holds } = mapMembers(type, (member) => member)
    return {
      theme: strings(theme),
      elements: mapMembers(elements, strings),
      keys: mapMembers(keys, (presses, row) => ({
        presses: strings(presses),
        description: describe(row),
      })),
      holds: strings(holds),
    }
  }

  return {
    parts: mapMembers(anatomy, readPart),
    attributes: mapMembers(attributes, (_, member) => describe(member)),
  }
}
