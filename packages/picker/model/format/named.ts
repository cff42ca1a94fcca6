import { MAX_DECIMALS, isOpaqueNotation, notationFor, serialize } from '../../../color'
import { FORM_NAMES, readForm } from '../state/forms'
import { readModel } from './read-model'
import type { Format } from '../state/types'
import type { ColorFormat } from './types'

/** The format that a string stands for. They all read the same, and differ in what they write. */
export function formatNamed(name: Format): ColorFormat {
  const notation: ColorFormat['notation'] = (lastRead, alpha) =>
    name === 'auto' ? notationFor(lastRead, alpha) : name
  return {
    read: readModel,
    write: (snapshot, lastRead, precision) =>
      name === 'object'
        ? Object.fromEntries(
            FORM_NAMES.map((form) => [form, readForm(snapshot, form, MAX_DECIMALS)]),
          )
        : serialize(snapshot.tint, notation(lastRead, snapshot.tint.alpha), precision),
    notation,
    hasAlpha: () => !isOpaqueNotation(name),
  }
}
