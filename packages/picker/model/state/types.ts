import type { StringFormat } from '../../../color'

/** The name of a built-in shape for the value that a picker emits. */
export type Format = StringFormat | 'object'

/** `#RRGGBB`, in upper case. */
export type Hex = string

/** `#RRGGBBAA`, in upper case. */
export type Hexa = string

/** Red, green and blue: integers from 0 to 255. */
export interface RGB {
  r: number
  g: number
  b: number
}

/** Hue from 0 to 360; saturation and lightness from 0 to 1. */
export interface HSL {
  h: number
  s: number
  l: number
}

/** Hue from 0 to 360; saturation and value (brightness) from 0 to 1. */
export interface HSV {
  h: number
  s: number
  v: number
}

/** Lightness from 0 to 1, chroma from 0 up, and hue from 0 to 360. */
export interface OKLCH {
  l: number
  c: number
  h: number
}

/** `RGB` with alpha from 0 to 1. */
export interface RGBA extends RGB {
  a: number
}

/** `HSL` with alpha from 0 to 1. */
export interface HSLA extends HSL {
  a: number
}

/** `HSV` with alpha from 0 to 1. */
export interface HSVA extends HSV {
  a: number
}

/** `OKLCH` with alpha from 0 to 1. */
export interface OKLCHA extends OKLCH {
  a: number
}

/** One color in every form: what `format="object"` emits. It is plain and JSON-safe. */
export interface ColorObject {
  hex: Hex
  hexa: Hexa
  rgb: RGB
  rgba: RGBA
  hsl: HSL
  hsla: HSLA
  hsv: HSV
  hsva: HSVA
  oklch: OKLCH
  oklcha: OKLCHA
}

/** What a picker takes as its model. Of a `ColorObject`, one form is enough. */
export type ModelValue = string | Partial<ColorObject> | null

/** What a picker emits under a named format. */
export type ColorValue<F extends Format = Format> = F extends 'object' ? ColorObject : string

/** A value that could not be read, and why. */
export interface InvalidValue {
  value: unknown
  reason: string
}
