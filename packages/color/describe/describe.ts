import { toTint, type ColorInput } from '../color'
import { inEnglish, nameColor, type ColorWord } from './words'

/**
 * Names a color in a few words, such as "dark vivid blue". To translate, pass `phrase`: it gets the
 * English words in the order lightness, chroma, hue, and for some colors a closer word for the hue,
 * such as `teal`.
 */
export function describeColor(
  color: ColorInput,
  phrase?: (words: ColorWord[], closerHue?: string) => string,
): string {
  return nameColor(toTint(color), phrase ?? inEnglish)
}
