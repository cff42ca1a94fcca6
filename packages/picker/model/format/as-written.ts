import { MAX_DECIMALS, notationFor } from '../../../color'
import { FORM_NAMES, hasAlpha, readForm } from '../state/forms'
import { readModel } from './read-model'
import { readShape, type ShapeOptions, type Shaped } from './shape'
import { writeHex } from './shape-text'
import type { ColorFormat, Reading, SameAsModel } from './types'

/** The type of `asWritten`. */
export interface AsWritten extends ColorFormat<SameAsModel> {
  /** The same format, with what a value alone cannot tell stated. */
  with(options: ShapeOptions): ColorFormat<SameAsModel>
}

/** Some forms of a `ColorObject` get the same forms back. */
function readForms(value: object, earlier?: Reading): Shaped | string | undefined {
  const forms = FORM_NAMES.filter((form) => form in value)
  if (!forms.length) return
  const tint = readModel(value, earlier)
  if (typeof tint === 'string') return tint
  const source = { ...value }
  const isOpaque = !forms.some(hasAlpha)
  return {
    ...tint,
    notation: forms.some((form) => form.startsWith('oklch')) ? 'oklch' : 'hex',
    hasAlpha: !isOpaque,
    isOpaque,
    source,
    spell: (next) => ({
      ...source,
      ...Object.fromEntries(
        forms.map((form) => [form, readForm({ tint: next }, form, MAX_DECIMALS)]),
      ),
    }),
  }
}

/** Until the model has had a shape, it is hex as a native input writes it. */
const shapeOf = (lastRead: Partial<Shaped>): Shaped =>
  lastRead.spell
    ? (lastRead as Shaped)
    : ({ notation: 'hex', hasAlpha: false, isCss: true, spell: (tint) => writeHex(tint) } as Shaped)

function createFormat(options: ShapeOptions): AsWritten {
  return {
    read(value, earlier) {
      const shaped = readShape(value, options, earlier)
      return (typeof shaped === 'string' && readForms(Object(value), earlier)) || shaped
    },
    write: ({ tint }, lastRead, precision) => shapeOf(lastRead).spell(tint, precision),
    notation: (lastRead, alpha) => notationFor(shapeOf(lastRead), alpha),
    hasAlpha: (lastRead, isAskedFor) =>
      !shapeOf(lastRead).isOpaque &&
      (!!(isAskedFor || lastRead.needsAlpha) || shapeOf(lastRead).hasAlpha),
    takesTokens: (lastRead) => !!shapeOf(lastRead).isCss,
    with(stated) {
      const { scale = 1, alphaScale = 1, hueScale = 1 } = stated
      if (![scale, alphaScale, hueScale].every((top) => top > 0 && Number.isFinite(top))) {
        throw new RangeError('A scale is a number above 0')
      }
      return createFormat(stated)
    },
  }
}

/** Answers in the shape and spelling that the model came in: text, a number, an array or an object. */
export const asWritten: AsWritten = /* @__PURE__ */ createFormat({})
