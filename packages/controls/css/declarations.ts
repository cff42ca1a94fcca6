import type { ControlType } from '../types/define'
import { cssValue } from './text'

/** The variables that a value is written to, each with its text. */
export function declarationsOf(
  { type, settings }: { type: ControlType; settings: unknown },
  name: string,
  value: unknown,
): [name: string, text: string][] {
  const css = type.css?.(value, settings) ?? cssValue(type.format?.(value, settings) ?? `${value}`)
  if (typeof css === 'string') return [[name, css]]
  return Object.entries(css).map(([ending, text]) => [name + ending, text])
}

export const cssRule = (selector: string, declarations: [string, string][]): string =>
  `${selector} {\n${declarations.map(([name, text]) => `  ${name}: ${text};\n`).join('')}}\n`
