import { MAX_COLOR_LENGTH, MAX_DECIMALS, round } from '../../../color'
import { clamp } from '../../../primitives'
import { readModel } from './read-model'
import { inksOf, tintOfInks } from './inks'
import type { ColorFormat, SameAsModel } from './types'

/** Cyan, magenta, yellow and black, from 0 to 100. */
export interface CMYK {
  c: number
  m: number
  y: number
  k: number
}

const KEYS = ['c', 'm', 'y', 'k'] as const

const hasInks = (value: unknown): value is CMYK => KEYS.every((key) => key in Object(value))

function readInks(value: unknown): number[] | undefined {
  if (hasInks(value)) return KEYS.map((key) => value[key])
  if (typeof value !== 'string' || value.length > MAX_COLOR_LENGTH) return
  const [, device, body] = /^(device-)?cmyk\((.*)\)$/is.exec(value.trim()) ?? []
  // In CSS's own function, a number goes up to 1.
  return body
    ?.trim()
    .split(/\s*,\s*|\s+/)
    .map((ink) => +(ink.replace(/%$/, '') || NaN) * (device && !ink.endsWith('%') ? 100 : 1))
}

/**
 * `cmyk(0%, 58.8%, 100%, 0%)`, or `{ c, m, y, k }` for a model of that shape. It is the plain formula
 * with no profile, so it does not tell what a press prints.
 */
export const cmyk: ColorFormat<SameAsModel> = {
  read(value, earlier) {
    const given = readInks(value)
    if (!given) return readModel(value, earlier)
    if (given.length !== 4 || !given.every(Number.isFinite)) return 'CMYK needs four numbers'
    const inks = given.map((ink) => round(clamp(ink, 0, 100), MAX_DECIMALS))
    const source = hasInks(value) ? { ...value } : value
    return { ...tintOfInks(inks, 1), notation: 'hex', hasAlpha: false, inks, source }
  },
  write(snapshot, { source }, precision = MAX_DECIMALS) {
    const inks = inksOf(snapshot).map((ink) => round(ink, clamp(precision | 0, 0, MAX_DECIMALS)))
    if (!hasInks(source)) return `cmyk(${inks.join('%, ')}%)`
    return { ...source, ...Object.fromEntries(KEYS.map((key, i) => [key, inks[i]])) }
  },
  notation: () => 'hex',
  hasAlpha: () => false,
}
