import type { ColorWord } from '../../color'

/** What a channel is called. Its default label is this word with a capital. */
export type ChannelName =
  | 'hue'
  | 'saturation'
  | 'brightness'
  | 'lightness'
  | 'red'
  | 'green'
  | 'blue'
  | 'opacity'
  | 'chroma'
  | 'whiteness'
  | 'blackness'
  | 'a'
  | 'b'
  | 'x'
  | 'y'
  | 'z'

/** Their labels are optional, so that a full set of labels written without them still type-checks. */
export type OptionalChannelName = 'cyan' | 'magenta' | 'yellow' | 'black' | 'temperature'

/**
 * Every string that the parts show or speak. A channel has its accessible name under its own key,
 * such as `hue`, and the letter beside its field under `hueShort`.
 */
export interface Labels
  extends
    Record<ChannelName | `${ChannelName}Short`, string>,
    Partial<Record<OptionalChannelName | `${OptionalChannelName}Short`, string>> {
  /** Turns the English words for a color into its spoken name. `closerHue` may be a better last word, such as `teal`. */
  colorName: (words: ColorWord[], closerHue?: string) => string
  /** Names the root and the popover. */
  picker: string
  /** Names the canvas. */
  canvas: string
  /** Names the hex field. */
  hex: string
  /** Names the field that takes any color. */
  text: string
  /** Names the gamma slider. */
  gamma: string
  /** Names the eye dropper. */
  eyeDropper: string
  /** Names the mode select. */
  mode: string
  /** Names the format select. */
  format: string
  /** Gives the text of an option in the mode or format select. */
  option: (value: string) => string
  /** Names the preview of the current color. */
  current: string
  /** Names the button that goes back to the color from before. */
  revert: string
  /** Names the copy button. */
  copy: string
  /** Announced after a copy. */
  copied: string
  /** Names the paste button. */
  paste: string
  /** Announced when typed or pasted text is not a color. It is also an invalid field's message. */
  notAColor: string
  /** Announced when typed text is not a number. */
  notANumber?: string
  /** Takes the place of `notAColor` for a transparent color, where the format has no alpha. */
  notOpaque?: string
  /** Announced when the browser refuses the clipboard. */
  clipboardDenied: string
  /** Names the clear button. */
  clear: string
  /** Stands for the color's name while there is none. */
  empty: string
  /** Names a swatch group. */
  swatches: string
  /** Names the switcher between named groups. */
  swatchGroup: string
  /** Names the button that adds the current color to a group. */
  addSwatch: string
  /** Names the button that removes the selected color from a group. */
  removeSwatch: string
  /** The text of the button that imports a palette file. */
  importSwatches: string
  /** Gives the report of an import, from the number of colors added and the file's name. */
  imported: (count: number, file: string) => string
  /** Gives the report's sentence on the colors beyond `max`. */
  importLeftOut: (count: number) => string
  /** The report's sentence on CMYK colors. */
  importApproximate: string
  /** Gives the title of the list of a file's problems. */
  importProblems: (count: number) => string
  /** Gives the place of a problem. */
  importLine: (line: number) => string
  /** Gives the report of a file that was refused. The cause follows it, in English. */
  importFailed: (file: string) => string
  /** Names the image that colors are picked from. */
  image: string
  /** Names the horizontal place in the image. */
  imageColumn: string
  /** Names the vertical place in the image. */
  imageRow: string
  /** Names the image's swatches. */
  imageColors: string
  /** The text of the button that opens an image. */
  chooseImage: string
  /** Shown and announced when an image cannot be opened. */
  imageFailed: string
  /** Names the recent colors. */
  recent: string
  /** Names the button that clears the recent colors. */
  clearRecent: string
  /** Gives the gamut warning's message, from the name of the gamut. */
  outOfGamut: (gamut: string) => string
  /** The text of the gamut warning's button. */
  useMapped: string
  /** Names the contrast check. */
  contrast: string
  /** The text of the contrast check's sample. */
  contrastSample: string
  /** Gives what is spoken for a WCAG level's badge. */
  contrastLevel: (level: string, isMet: boolean) => string
  /** The text of the button that fixes the contrast. */
  fixContrast: string
  /** Names the harmony. */
  harmony: string
  /** Names the color scale. */
  scale: string
  /** Names the popover's trigger. */
  trigger: string
  /** The text of the button that accepts a popover's pending color. */
  confirm: string
  /** The text of the button that drops it. */
  cancel: string
  /** Names the button that closes a bottom sheet. */
  close?: string
  /** Announced when a field cannot load its popover. */
  loadFailed: string
}
