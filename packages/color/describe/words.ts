import { oklch } from '../space/lab'
import { convert, type Tint } from '../space/space'

/** Every word that a color's name is built from. */
export type ColorWord =
  | 'very dark'
  | 'dark'
  | 'light'
  | 'very light'
  | 'grayish'
  | 'vivid'
  | 'black'
  | 'gray'
  | 'white'
  | 'pink'
  | 'red'
  | 'orange'
  | 'brown'
  | 'yellow'
  | 'olive'
  | 'green'
  | 'cyan'
  | 'blue'
  | 'purple'
  | 'magenta'

type Scale = [below: number, word?: ColorWord][]

const LIGHTNESS: Scale = [
  [0.3, 'very dark'],
  [0.48, 'dark'],
  [0.75],
  [0.9, 'light'],
  [Infinity, 'very light'],
]
const CHROMA: Scale = [[0.06, 'grayish'], [0.16], [Infinity, 'vivid']]
const HUE: Scale = [
  [10, 'pink'],
  [38, 'red'],
  [80, 'orange'],
  [118, 'yellow'],
  [175, 'green'],
  [220, 'cyan'],
  [288, 'blue'],
  [322, 'purple'],
  [342, 'magenta'],
  [Infinity, 'pink'],
]

const pick = (scale: Scale, value: number) => scale.find(([below]) => value < below)![1]

/** Some hues go by another name when they are dark, light or dull. */
function hueWord(lightness: number, chroma: number, hue: number) {
  const word = pick(HUE, hue)
  const isDull = chroma < 0.08
  if (word === 'red' && lightness > (isDull ? 0.65 : 0.78)) return 'pink'
  if (word === 'orange' && lightness < (isDull ? 0.85 : chroma < 0.16 ? 0.69 : 0.62)) return 'brown'
  if (hue >= 80 && hue < 128 && lightness < 0.68) return hue < 90 ? 'brown' : 'olive'
  if (word === 'cyan' && isDull && hue > 204 && lightness > 0.75) return 'blue'
  return word === 'magenta' && (lightness < 0.55 || chroma < 0.12) ? 'purple' : word
}

/**
 * Turns the English words for a color into its name. They are its lightness, chroma and hue, each left
 * out where it says nothing. `closerHue` is a better word for the last one, such as `teal`, if there is one.
 */
export type ColorPhrase = (words: ColorWord[], closerHue?: string) => string

export const inEnglish: ColorPhrase = (words, closerHue) =>
  [...words.slice(0, -1), closerHue ?? words.at(-1)].join(' ')

/** A color's name. Alpha plays no part. */
export function nameColor(tint: Tint, phrase: ColorPhrase): string {
  const [lightness, chroma, hue] = convert(tint, oklch)
  const isGray = chroma < 0.015
  if (lightness < 0.1) return phrase(['black'])
  if (isGray && lightness > 0.975) return phrase(['white'])
  const rest = isGray ? ['gray' as const] : [pick(CHROMA, chroma), hueWord(lightness, chroma, hue)]
  const words = [pick(LIGHTNESS, lightness), ...rest].filter((word) => !!word)
  // Apps keep a table of every `ColorWord`, so a new word cannot be one of them.
  return rest[1] === 'cyan' && lightness < 0.72 ? phrase(words, 'teal') : phrase(words)
}
