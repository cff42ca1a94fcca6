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
  words: Record<ColorWord, string>
  /** The options of the gradient's selects that are words, and have no label of their own. */
  options: Record<`repeating-${GradientType}` | 'auto' | HueMethod, string>
  /** The parts of a control that are words. */
  parts: Record<'min' | 'max', string>
  labels: Omit<Locale, keyof typeof LETTERS | 'colorName' | 'option' | 'controlPart'>
}

export function defineLocale({ phrase, words, options, parts, labels }: Translation): Locale {
  const { linear, radial, conic } = labels
  const optionTexts = new Map(Object.entries({ linear, radial, conic, ...options }))
  const partTexts = new Map(Object.entries(parts))
  return {
    ...LETTERS,
    ...labels,
    colorName(english) {
      const wordFor = (kind: RegExp) => words[english.find((word) => kind.test(word))!] ?? ''
      return phrase(wordFor(/dark|light/), wordFor(/grayish|vivid/), words[english.at(-1)!])
    },
    option: (value) => optionTexts.get(value) ?? value.replace('display-', '').toUpperCase(),
    controlPart: (label, part) => `${label} ${partTexts.get(part) ?? part}`,
  }
}
