import { readNumber } from './settings'

/** Copies an array or a typed array of so many finite numbers. */
export function readNumbers(value: unknown, count: number): number[] {
  if (!isList(value) || value.length !== count) throw new TypeError(`Expected ${count} numbers`)
  return Array.from(value, readNumber)
}

export const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || ArrayBuffer.isView(value)

export const isNumberList = (value: unknown): value is number[] =>
  isList(value) && value.length <= 4 && Array.from(value).every((each) => typeof each === 'number')
