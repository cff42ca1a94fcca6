import type { ColorValue, Format, ModelValue } from '../state/types'
import type { ColorFormat, SameAsModel } from './types'

/** What a picker emits under any format, for a model of a given type. */
export type ValueFor<F extends Format | ColorFormat, Model = string> =
  F extends ColorFormat<infer Value>
    ? [Value] extends [SameAsModel]
      ? InKind<Model>
      : Value
    : ColorValue<F & Format>

/** A model that is only ever empty is answered with text. */
type InKind<Model> = [NonNullable<Model>] extends [never] ? string : Widened<NonNullable<Model>>

type Widened<Value> = Value extends string ? string : Value extends number ? number : Value

/** What a picker takes as its model under a format. */
export type ModelFor<F extends Format | ColorFormat> =
  F extends ColorFormat<infer Value>
    ? ([Value] extends [SameAsModel] ? number | object : Value) | string | null
    : ModelValue
