import type { StringFormat } from '../format/format'
import { notationNamed } from '../format/notation'
import { serialize } from '../format/serialize'
import { readColor, type WrittenTint } from '../parse/read'

/** A validator by the Standard Schema interface, version 1. */
export interface ColorSchema {
  /** What form libraries call. */
  readonly '~standard': {
    readonly version: 1
    readonly vendor: string
    readonly types?: { readonly input: string; readonly output: string }
    validate(
      value: unknown,
    ): { value: string; issues?: undefined } | { issues: { message: string }[] }
  }
}

/** The `a` forms also take a color without alpha. */
function isWrittenAs(text: string, { notation, hasAlpha }: WrittenTint, format: string) {
  const { syntax, alphaForm } = notationNamed(notation)
  // A name such as `red` reads as hex too.
  if (syntax === 'hex' && !text.includes('#')) return false
  return format === alphaForm || (format === notation && !hasAlpha)
}

function createSchema(format: StringFormat = 'auto'): ColorSchema {
  // Also refuses an unknown format now, not at the first validation.
  const example = format !== 'auto' && serialize(readColor('#FF6900') as WrittenTint, format)
  const refuse = (message: string) => ({ issues: [{ message }] })

  function validate(value: unknown) {
    // A cleared field gives `null`.
    const tint = readColor(value ?? '')
    if (typeof tint === 'string') return refuse(`Not a color: ${tint}`)
    if (example && !isWrittenAs(value as string, tint, format))
      return refuse(`Expected a color like ${example}`)
    return { value: value as string }
  }

  return { '~standard': { version: 1, vendor: 'tintkit', validate } }
}

/**
 * vee-validate takes any function for a rule, even one that is a schema too. It calls that with the
 * value and a context, and wants `true` or a message.
 */
function createOrValidate(formatOrValue?: StringFormat, context?: unknown) {
  if (typeof context !== 'object') return createSchema(formatOrValue)
  return createSchema()['~standard'].validate(formatOrValue).issues?.[0].message ?? true
}

/** A Standard Schema for color text. It takes any color as it is; `colorSchema('hex')` takes one format only. */
export const colorSchema: ColorSchema & ((format?: StringFormat) => ColorSchema) =
  /* @__PURE__ */ Object.assign(
    createOrValidate as typeof createSchema,
    /* @__PURE__ */ createSchema(),
  )
