import type { Choices, ControlConfig } from '../../controls'

/** A value for `autoGUI`, with how to show it. */
export class Marker<Value = unknown> {
  constructor(
    /** The first value. */
    readonly value: Value,
    /** The control's options. */
    readonly config: ControlConfig,
  ) {}
}

/** Marks a number as a slider. */
export const range = (value: number, min: number, max: number, step?: number): Marker<number> =>
  new Marker(value, { type: 'slider', min, max, step })

/** Marks a value as a select. */
export const options = <Value>(value: Value, choices: Choices): Marker<Value> =>
  new Marker(value, { type: 'select', options: choices })

/** Marks a string, a number, an array or an object as a color. `rgbScale` is the GUI's, or else 1. */
export const color = <Value>(value: Value, rgbScale?: number): Marker<Value> =>
  new Marker(value, { type: 'color', scale: rgbScale })
