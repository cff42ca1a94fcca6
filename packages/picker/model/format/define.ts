import { convert, fit, spaceNamed, srgb, toTint } from '../../../color'
import type { Color, ColorInput, ColorSpace } from '../../../color'
import { readModel } from './read-model'
import type { ColorFormat } from './types'

/** What a format's `write` gets beside the color. */
export interface FormatContext<Value> {
  /** The last value that `read` took, for whatever it holds beside the color. */
  previous?: Value
  /** The root's `precision`. */
  precision?: number
}

/** The options of `defineFormat`. */
export interface FormatDefinition<Value> {
  /**
   * Gives the color of a value that is not empty. Throw to refuse the value, or give nothing to
   * have it read as CSS. If `write` gives text, this also gets what is typed or pasted.
   */
  read(value: NoInfer<Value>): ColorInput | null | undefined
  /** Gives the value for a color, which is in `space`. It has to be fit for `JSON.stringify`. */
  write(color: Color, context: FormatContext<NoInfer<Value>>): Value
  /**
   * The space that `write` gets its color in, mapped into the gamut if the space has one.
   * @default 'srgb'
   */
  space?: ColorSpace
  /**
   * Whether the value has a place for alpha.
   * @default true
   */
  alpha?: boolean
}

const toError = (thrown: unknown) => (thrown instanceof Error ? thrown : new Error(`${thrown}`))

/** Makes a `format` for a model of your own. When it throws, the last color stays and `invalid` fires. */
export function defineFormat<Value>(definition: FormatDefinition<Value>): ColorFormat<Value> {
  if (typeof definition?.read !== 'function' || typeof definition.write !== 'function') {
    throw new TypeError('defineFormat needs a read and a write function')
  }
  const { space: id = 'srgb', alpha: hasAlpha = true } = definition
  const space = spaceNamed(id)
  const gamut = space.narrow ? srgb : space.bounded && space
  const notation = space.narrow ? (hasAlpha ? 'hexa' : 'hex') : 'oklch'

  const write: ColorFormat['write'] = ({ tint }, { source }, precision) => {
    try {
      const coords = convert(gamut ? fit(tint, gamut) : tint, space)
      const color = { space: id, coords, alpha: tint.alpha }
      const value = definition.write(color, { previous: source as Value, precision })
      // Values are told apart by their JSON.
      return JSON.stringify(value) ? value : new Error('the format wrote no value')
    } catch (thrown) {
      return toError(thrown)
    }
  }

  return {
    read(value, earlier) {
      try {
        const color = definition.read(value as Value)
        if (color === null || color === undefined) return readModel(value, earlier)
        const tint = toTint(color)
        // A copy, as the app may change its object in place.
        const isPlain = Object.getPrototypeOf(value) === Object.prototype
        const source = Array.isArray(value)
          ? [...value]
          : isPlain
            ? { ...(value as object) }
            : value
        return { notation, hasAlpha: tint.alpha < 1, ...tint, source }
      } catch (thrown) {
        return toError(thrown).message
      }
    },
    write,
    notation: () => notation,
    hasAlpha: () => hasAlpha,
  }
}
