import {
  hsl,
  hsv,
  oklch,
  round,
  serialize,
  srgb,
  toByte,
  type Coords,
  type Space,
} from '../../../color'
import { viewIn, type StoredColor } from './color-state'
import type { ColorObject } from './types'

export type FormName = keyof ColorObject

/** The keys of a `ColorObject`, with the most telling first. */
export const FORM_NAMES: FormName[] = [
  'hsva',
  'hsla',
  'rgba',
  'hexa',
  'oklcha',
  'hsv',
  'hsl',
  'rgb',
  'hex',
  'oklch',
]

/** The CSS function of a form, the keys of its channels, and what one unit of each is in CSS. */
interface Shape {
  name: string
  space: Space
  keys: string
  units: Coords
}

const HUE_AND_FRACTIONS: Coords = [1, 100, 100]

/** Hex forms are text already, and have none. */
const SHAPES: Shape[] = [
  { name: 'rgb', space: srgb, keys: 'rgb', units: [1, 1, 1] },
  { name: 'hsl', space: hsl, keys: 'hsl', units: HUE_AND_FRACTIONS },
  { name: 'hsv', space: hsv, keys: 'hsv', units: HUE_AND_FRACTIONS },
  { name: 'oklch', space: oklch, keys: 'lch', units: [1, 1, 1] },
]

const shapeOf = (form: FormName) => SHAPES.find(({ name }) => form.startsWith(name))

export const hasAlpha = (form: FormName): boolean => form.endsWith('a')

/** The color in one of the forms of a `ColorObject`. */
export function readForm(snapshot: StoredColor, form: FormName, decimals: number) {
  const shape = shapeOf(form)
  if (!shape) return serialize(snapshot.tint, form)
  const { space, keys, units } = shape
  const value: Record<string, number> = {}
  viewIn(snapshot, space).forEach((coord, i) => {
    value[keys[i]] = space === srgb ? toByte(coord) : round(coord / units[i], decimals)
  })
  if (hasAlpha(form)) value.a = round(snapshot.tint.alpha, decimals)
  return value
}

/** A form as CSS text, so that the one parser checks and clamps it. */
export function formToText(form: FormName, value: unknown): string {
  const shape = shapeOf(form)
  if (!shape) return typeof value === 'string' ? value : `${form}(?)`
  const read = (key: string) => {
    const number = (value as Record<string, unknown> | undefined)?.[key]
    return typeof number === 'number' ? number : NaN
  }
  const channels = shape.units.map((unit, i) => read(shape.keys[i]) * unit).join(' ')
  return `${shape.name}(${channels}${hasAlpha(form) ? `/${read('a')}` : ''})`
}
