import type { ColorSpace, HueMethod } from '../../color'
import { HUE_METHODS, POLAR_SPACES, SPACES, type Gradient, type GradientType } from './types'
import { angleOf, isLength } from './words'

type Prelude = Omit<Gradient, 'type' | 'repeating' | 'stops'>

const SIDES = /^((left|right)( top| bottom)?|(top|bottom)( left| right)?)$/

/** A letter for each word, so that a pattern can state the grammar of a list of them. */
function shapeOf(words: string[]): string {
  const KINDS = {
    h: /^(left|right)$/,
    v: /^(top|bottom)$/,
    m: /^center$/,
    c: /^circle$/,
    e: /^ellipse$/,
    x: /^(closest|farthest)-(side|corner)$/,
  }
  const kindOf = (word: string) =>
    Object.entries(KINDS).find(([, pattern]) => pattern.test(word))?.[0]
  return words
    .map((word) => kindOf(word) ?? (!isLength(word) ? '?' : word.includes('%') ? '%' : 'l'))
    .join('')
}

const CENTER = /^([hvml%]|[hml%][vml%]|[vm][hm]|h[l%]v[l%]|v[l%]h[l%])$/
const RADIAL_SIZE = /^([cex]|[ce]x|x[ce]|c?l|lc|e?[l%]{2}|[l%]{2}e)$/

/** Takes `in oklch longer hue` off the start or the end of the words. */
function takeInterpolation(words: string[]): Prelude {
  const start = words.indexOf('in')
  if (start < 0) return {}
  const [, space, hue] = words.splice(start, words[start + 3] === 'hue' ? 4 : 2) as [
    string,
    ColorSpace,
    HueMethod?,
  ]
  if (!space) throw new SyntaxError('"in" needs a space to mix in')
  if (!SPACES.includes(space)) throw new SyntaxError(`"${space}" is not a space to mix in`)
  if (hue && !(HUE_METHODS.includes(hue) && POLAR_SPACES.includes(space)))
    throw new SyntaxError(`"${hue} hue" does not apply to ${space}`)
  if (start && words[start]) throw new SyntaxError(`"in ${space}" must come first or last`)
  return hue ? { space, hue } : { space }
}

function takeCenter(words: string[]): Prelude {
  if (!words.includes('at')) return {}
  const [, ...center] = words.splice(words.indexOf('at'))
  if (!CENTER.test(shapeOf(center))) {
    throw new SyntaxError(`"at ${center.join(' ')}" is not a position`)
  }
  return { center: center.join(' ') }
}

function readGeometry(words: string[], type: GradientType): Prelude {
  if (!words.length) return {}
  const rest = words.slice(1).join(' ')
  const angle =
    type === 'linear'
      ? angleOf(words.join(' '))
      : type === 'conic' && words[0] === 'from'
        ? angleOf(rest)
        : undefined
  if (angle !== undefined) return { angle }
  if (type === 'linear' && words[0] === 'to' && SIDES.test(rest)) return { to: rest }
  if (
    type === 'radial' &&
    RADIAL_SIZE.test(shapeOf(words)) &&
    !words.some((word) => word[0] === '-')
  )
    return { size: words.join(' ') }
  throw new SyntaxError(
    `"${words.join(' ').slice(0, 60)}" is not a color, and does not fit a ${type} gradient`,
  )
}

/** Reads the lower-case words that come before the stops. */
export function readPrelude(given: string[], type: GradientType): Prelude {
  const words = [...given]
  return {
    ...takeInterpolation(words),
    ...(type !== 'linear' && takeCenter(words)),
    ...readGeometry(words, type),
  }
}
