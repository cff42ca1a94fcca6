import { toRaw } from 'vue'
import { cssValue } from '../../css/text'
import { isObject } from '../../store/same'

/** A list of values, a list of `{ label, value }`, or an object of values by label. */
export type Choices = readonly unknown[] | Record<string, unknown>

/** The options of the select and radio types. */
export interface ChoiceOptions {
  options?: Choices
}

export interface Choice {
  label: string
  value: unknown
}

const isChoice = (item: unknown): item is Choice =>
  isObject(item) && 'label' in item && 'value' in item

const textOf = (value: unknown) => (isObject(value) && !value.toString ? '' : String(value))

function listChoices({ options }: ChoiceOptions): Choice[] {
  if (!isObject(options)) throw new TypeError('It needs options: a list or an object')
  const pairs = Array.isArray(options)
    ? options.map((item) => (isChoice(item) ? [item.label, item.value] : [item, item]))
    : Object.entries(options)
  return pairs.map(([label, value]) => ({ label: textOf(label), value: toRaw(value) }))
}

export const firstChoice = (options: ChoiceOptions): unknown =>
  options.options && listChoices(options)[0]?.value

export const indexIn = (choices: Choice[], value: unknown): number =>
  choices.findIndex((choice) => Object.is(choice.value, value))

const isJson = (value: unknown) =>
  value === null ||
  typeof value === 'string' ||
  typeof value === 'boolean' ||
  Number.isFinite(value)

/** What the select and radio types have in common. */
export const CHOICE = {
  normalize: listChoices,
  isSame: (one: unknown, other: unknown): boolean => Object.is(one, other),
  read: (value: unknown): unknown => toRaw(value),
  sanitize(value: unknown, choices: Choice[]): unknown {
    if (indexIn(choices, toRaw(value)) < 0) throw new RangeError('That is not one of the options')
    return toRaw(value)
  },
  format: (value: unknown, choices: Choice[]): string =>
    choices[indexIn(choices, value)]?.label ?? textOf(value ?? ''),
  css: (value: unknown): string => cssValue(textOf(value)),
  parse: (text: string, choices: Choice[]): unknown =>
    choices.find(({ value }) => textOf(value) === text)?.value ?? text,
  // An object or a function is saved by its label, which outlasts a change in the order.
  save: (value: unknown, choices: Choice[]): unknown =>
    isJson(value) ? value : { label: choices[indexIn(choices, value)]?.label ?? null },
  load(saved: unknown, choices: Choice[]): unknown {
    if (!isObject(saved)) return saved
    const choice = choices.find(({ label }) => label === saved.label)
    if (!choice) throw new RangeError('That is not one of the options')
    return choice.value
  },
}
