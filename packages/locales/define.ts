import type { ColorWord, HueMethod } from '../color'
import type { ControlsLabels } from '../controls'
import type { FillLabels, GradientType } from '../gradient'
import type { Phrase } from './phrases'

/** Every label of the picker, the gradient, the fill picker and the controls. */
export type Locale = Required<FillLabels & ControlsLabels>

/** The letters of the notations, such as RGB and OKLCH, which are the same in every language. */
const LETTERS = {
  hueShort: 'H',
  saturationShort: 'S',
  brightnessShort: 'B',
  lightnessShort: 'L',
  redShort: 'R',
  greenShort: 'G',
  blueShort: 'B',
  opacityShort: '%',
  chromaShort: 'C',
  whitenessShort: 'W',
  blacknessShort: 'B',
  temperatureShort: 'K',
  cyanShort: 'C',
  magentaShort: 'M',
  yellowShort: 'Y',
  blackShort: 'K',
  a: 'a',
  aShort: 'a',
  b: 'b',
  bShort: 'b',
  x: 'X',
  xShort: 'X',
  y: 'Y',
  yShort: 'Y',
  z: 'Z',
  zShort: 'Z',
}

interface Translation {
  phrase: Phrase
  /** Each in the form that it has in a color's name. */
  words: Record<ColorWord | 'teal', string>
  /** For a language in which light blue is a color of its own, and no kind of blue. */
  lightBlue?: string
  /** The options of the gradient's selects that are words, and have no label of their own. */
  options: Record<`repeating-${GradientType}` | 'auto' | HueMethod, string>
  /** The parts of a control that are words. */
  parts: Record<'min' | 'max', string>
  labels: Omit<Locale, keyof typeof LETTERS | 'colorName' | 'option' | 'controlPart'>
}

export function defineLocale(translation: Translation): Locale {
  const { phrase, words, lightBlue, options, parts, labels } = translation
  const { linear, radial, conic } = labels
  const optionTexts = new Map(Object.entries({ linear, radial, conic, ...options }))
  const partTexts = new Map(Object.entries(parts))
  return {
    ...LETTERS,
    ...labels,
    colorName(english, closerHue) {
      const wordFor = (kind: RegExp) => words[english.find((word) => kind.test(word))!] ?? ''
      const chroma = wordFor(/grayish|vivid/)
      const hue = closerHue === 'teal' ? closerHue : english.at(-1)!
      // The word says "light" by itself, so "very light" becomes "light".
      if (lightBlue && hue === 'blue' && english[0].endsWith('light'))
        return phrase(english[0] === 'light' ? '' : words.light, chroma, lightBlue)
      return phrase(wordFor(/dark|light/), chroma, words[hue])
    },
    option: (value) => optionTexts.get(value) ?? value.replace('display-', '').toUpperCase(),
    controlPart: (label, part) => `${label} ${partTexts.get(part) ?? part}`,
  }
}
