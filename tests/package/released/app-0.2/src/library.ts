import { defineFormat, describeColor } from 'tintkit'
import type { ChannelId, ColorWord, Labels, ThemeSlots } from 'tintkit'
import { formatColor } from 'tintkit/color'
import { GUI } from 'tintkit/gui'
import ja from 'tintkit/locales/ja'
import type { SliderOptions } from 'tintkit/primitives'

export interface Paint {
  id: number
  css: string
}

export const paintFormat = defineFormat<Paint>({
  read: (paint) => paint.css,
  write: (color, { previous }) => ({ id: previous?.id ?? 0, css: formatColor(color, 'hex') }),
})

export const labels: Labels = { ...ja, copy: 'Copy' }

/** An app's own translation has a text for each word, and no more. */
const WORDS: Record<ColorWord, string> = {
  'very dark': '--',
  dark: '-',
  light: '+',
  'very light': '++',
  grayish: '~',
  vivid: '!',
  black: 'K',
  gray: 'N',
  white: 'W',
  pink: 'P',
  red: 'R',
  orange: 'O',
  brown: 'U',
  yellow: 'Y',
  olive: 'L',
  green: 'G',
  cyan: 'C',
  blue: 'B',
  purple: 'V',
  magenta: 'M',
}

export const shorthand = (color: string) =>
  describeColor(color, (words) => words.map((word) => WORDS[word] ?? '?').join(''))

export const fieldUi: ThemeSlots['field'] = { box: 'box', input: 'input', clear: 'clear' }

export const hidden: ChannelId[] = ['alpha', 'hsl.s']

export const dial: Pick<SliderOptions, 'locate'> = { locate: (x, y) => Math.hypot(x, y) }

export function addRows(settings: { count: number; mode: string }) {
  const gui = new GUI({ title: 'Scene' })
  gui
    .add(settings, 'count', 0, 10)
    .name('Count')
    .onChange((count) => count.toFixed())
  gui.add(settings, 'mode', ['a', 'b']).onChange((mode) => mode.toUpperCase())
  return gui
}
