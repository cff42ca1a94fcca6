import { MAX_DECIMALS, round } from '../../color'
import type { StopPosition } from './types'
import { splitOutside } from './words'

/**
 * A position as an amount of each unit: `calc(100% - 2em)` is 100 of `%` and -2 of `em`. Math that
 * is no plain sum, such as `min(1em, 5%)`, counts as a unit of its own.
 */
export type Sum = Map<string, number>

const DIMENSION = /^([+-]?[\d.]+(?:e[+-]?\d+)?)([a-z]+|%)$/

const isMath = (unit: string) => unit.includes('(')

/** `one + times × other`. */
export function plus(one: Sum, other: Sum, times = 1): Sum {
  const sum = new Map(one)
  for (const [unit, amount] of other) {
    const total = round((sum.get(unit) ?? 0) + times * amount, MAX_DECIMALS)
    if (total) sum.set(unit, total)
    else sum.delete(unit)
  }
  return sum
}

export function sumOf(position: StopPosition): Sum {
  if (typeof position === 'number') return new Map(position ? [['%', position]] : [])
  const [, amount, unit] = DIMENSION.exec(position) ?? []
  if (unit) return new Map(+amount ? [[unit, +amount]] : [])

  const words = position.startsWith('calc(')
    ? splitOutside(position.slice(5, -1), ' ').filter(Boolean)
    : []
  const isPlain = words.every((word, i) =>
    i % 2 ? word === '+' || word === '-' : DIMENSION.test(word) || /^[a-z]+\(.*\)$/.test(word),
  )
  if (!words.length || !isPlain) return new Map([[position, 1]])
  return words.reduce<Sum>(
    (sum, word, i) => (i % 2 ? sum : plus(sum, sumOf(word), words[i - 1] === '-' ? -1 : 1)),
    new Map(),
  )
}

export function positionFrom(sum: Sum): StopPosition {
  if ([...sum.keys()].every((unit) => unit === '%')) return sum.get('%') ?? 0
  const term = (unit: string, amount: number) =>
    !isMath(unit) ? amount + unit : amount === 1 ? unit : `${amount} * ${unit}`
  const [first, ...rest] = sum
  if (!rest.length && (!isMath(first[0]) || first[1] === 1)) return term(...first)
  const others = rest.map(
    ([unit, amount]) => ` ${amount < 0 ? '-' : '+'} ${term(unit, Math.abs(amount))}`,
  )
  return `calc(${term(...first)}${others.join('')})`
}

/** Whether one lies past the other in every box. For `10px` and `50%`, neither does. */
export function isPast(one: Sum, other: Sum): boolean {
  const lead = [...plus(one, other, -1)]
  return lead.length > 0 && lead.every(([unit, amount]) => amount > 0 && !isMath(unit))
}
