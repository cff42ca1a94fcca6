import { readColor } from '../../parse/read'
import type { Entry, Reading } from '../types'
import { modelColor } from '../value/models'
import { field, show, stringOf, type Node } from './tree'

const variantsOf = (root: Node) => field(root, 'colors')?.children?.map(([, each]) => each) ?? []

export const isColorset = (root: Node): boolean =>
  !!field(root, 'colors')?.isArray && variantsOf(root).some((each) => field(each, 'idiom'))

/** Apple's names for the spaces of CSS. Its grays have the tone curve of sRGB. */
const SPACES = new Map([
  ['srgb', 'srgb'],
  ['extended-srgb', 'srgb'],
  ['extended-linear-srgb', 'srgb-linear'],
  ['display-p3', 'display-p3'],
  ['gray-gamma-22', 'srgb'],
  ['extended-gray', 'srgb'],
])

/** Each number has its own scale: `0x33` and `51` go to 255, and `0.200` goes to 1. */
function shareOf(node: Node | undefined, isAlpha = false): number {
  if (typeof node?.value === 'number') return node.value > 2 ? node.value / 255 : node.value
  const text = stringOf(node)?.replace(',', '.') || 'missing'
  const isByte = /^0x/i.test(text) || (!isAlpha && /^\d+$/.test(text))
  return +text / (isByte ? 255 : 1)
}

function colorOf(color: Node): Reading {
  const reference = stringOf(field(color, 'reference'))
  if (reference)
    return `it is the system's ${reference.slice(0, 60)}, for which the file holds no color`
  const stated = stringOf(field(color, 'color-space'))?.toLowerCase() ?? 'srgb'
  const space = SPACES.get(stated)
  if (!space) return `unknown color space "${stated.slice(0, 40)}"`

  const components = field(color, 'components')
  const shares = ['red', 'green', 'blue'].map((key) => shareOf(field(components, key, 'white')))
  const alpha = field(components, 'alpha') ? shareOf(field(components, 'alpha'), true) : 1
  if (![...shares, alpha].every(Number.isFinite))
    return 'its components are not numbers for red, green and blue, or for white'
  const inRange = modelColor('rgb', stated.startsWith('extended') ? [0, 0, 0] : shares, alpha)
  if (typeof inRange === 'string') return inRange
  const isPlain = space === 'srgb' && shares.every((share) => share >= 0 && share <= 1)
  return isPlain
    ? modelColor('rgb', shares, alpha)
    : readColor(`color(${space} ${shares.join(' ')} / ${alpha})`)
}

/** Such as `dark`, `dark high-contrast` and `ipad display-p3`. The variant for everything has none. */
function themeOf(variant: Node): string {
  const looks = (field(variant, 'appearances')?.children ?? []).map(([, each]) => {
    const value = stringOf(field(each, 'value'))
    return /^contrast$/i.test(`${stringOf(field(each, 'appearance'))}`)
      ? `${value}-contrast`
      : value
  })
  const devices = ['idiom', 'subtype', 'display-gamut'].map((key) => stringOf(field(variant, key)))
  return [...looks, ...devices]
    .map((word) => word?.toLowerCase())
    .filter((word) => word && word !== 'universal' && word !== 'srgb')
    .join(' ')
}

/** The `Contents.json` of an Xcode colorset. Its name is its folder's, so its colors have none. */
export function* readColorset(root: Node): Generator<Entry> {
  for (const variant of variantsOf(root)) {
    const color = field(variant, 'color')
    // Xcode writes a variant that has not been filled in without a color.
    if (color)
      yield {
        line: color.line,
        name: '',
        theme: themeOf(variant),
        text: show(color),
        color: colorOf(color),
      }
  }
}
