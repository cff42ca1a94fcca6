import { CUSTOM_PROPERTY } from '../kind'
import { createBudget, notInFile } from '../limits'
import { orReason, problemAt, type Entry } from '../types'
import { namesOtherNumbers } from '../value/cell'
import { readCall } from '../value/syntax'
import { computeColor, type Scheme } from '../value/compute'
import { createChannelReader } from './bare-channels'
import { createCascade } from './cascade'
import { readDeclarations, type Declaration } from './declarations'
import { holdsSeveral, isColorArithmetic, isMeantAsColor, namesColor } from './meaning'
import { USED_REFERENCE } from './variables'

const SCHEMES: Scheme[] = ['light', 'dark']

/** The custom properties of CSS, and the variables and maps of Sass and Less. */
export function* readStylesheet(source: string): Generator<Entry> {
  const spend = createBudget()
  const { declarations, properties, problems, ownFunctions, isDeclared } = readDeclarations(
    source,
    spend,
  )
  const cascade = createCascade(properties, spend)
  const readChannels = createChannelReader(source, properties)

  function whyUnfilled(reference: string, isProperty: boolean) {
    if (!isDeclared(reference)) return notInFile(reference)
    if (isProperty && reference[0] === '$')
      return `in a custom property, Sass needs #{${reference}}`
    return `it refers to "${reference}", which has no known value there`
  }

  function entriesOf({ line, label, text, value, scope, doubt, property }: Declaration): Entry[] {
    const name = property?.name ?? label
    const entry = { line, name: label, text, theme: scope.theme }
    const resolved = orReason(() => ({ value: cascade.resolve(value, scope) }))
    if (typeof resolved === 'string') {
      // A Sass variable often hands on a custom property of another file, be it a color or not.
      const isAlias =
        readCall(value)?.name === 'var' &&
        (namesColor(name) || (!!property && !namesOtherNumbers(name)))
      return isAlias || isMeantAsColor(name, value) ? [{ ...entry, color: resolved }] : []
    }

    const schemes = /light-dark\(/i.test(resolved.value) ? SCHEMES : [undefined]
    return schemes.flatMap((scheme) => {
      spend(resolved.value.length / 20)
      const channels = readChannels(name, resolved.value)
      let color = channels ?? computeColor(resolved.value, scheme, ownFunctions)
      if (typeof color === 'string' && !channels) {
        const reference = USED_REFERENCE.exec(resolved.value)?.[0]
        // An item of a map that is not in the file may be a color, as any unknown variable may.
        const isItem = /^(map[.-]get|(list\.)?nth|extract)$/.test(
          readCall(resolved.value)?.name ?? '',
        )
        const isAlias =
          reference === resolved.value || (isItem && !!reference && !isDeclared(reference))
        if (!isAlias && !isMeantAsColor(name, resolved.value)) return []
        if (reference) color = whyUnfilled(reference, !!property)
        else if (isColorArithmetic(resolved.value)) color = 'arithmetic on colors is not computed'
        else if (holdsSeveral(resolved.value)) color = 'it holds more than one value'
      }
      return { ...entry, theme: `${scope.theme} ${scheme ?? ''}`.trim(), color: doubt ?? color }
    })
  }

  if (!declarations.length && !problems.length && !CUSTOM_PROPERTY.test(source))
    yield problemAt(1, source.trim().split('\n', 1)[0], 'it is a stylesheet without variables')
  yield* problems
  for (const declaration of declarations)
    if (!declaration.property || cascade.holds(declaration.property)) yield* entriesOf(declaration)
}
