import { isObject, type ControlConfig } from '../../controls'

export const isNumeric = ({ type }: ControlConfig): boolean =>
  type === 'number' || type === 'slider'

/** A number is a slider once it has both ends, in whichever order they came. */
export function withBounds(min?: number, max?: number): ControlConfig {
  if (min! > max!) return withBounds(max, min)
  return { min, max, type: isFinite(min! + max!) ? 'slider' : 'number' }
}

/** A copy of the numbers of a vector or a color, which is edited in place. Nothing for other values. */
export function copyNumbers(value: unknown): object | undefined {
  if (!isObject(value)) return undefined
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return Array.from(value as number[])
  const keys = [...('x' in value ? 'xyzw' : 'rgba')].filter((key) => typeof value[key] === 'number')
  return keys.length > 1 ? Object.fromEntries(keys.map((key) => [key, value[key]])) : undefined
}
