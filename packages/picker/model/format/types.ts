import type { Reading, StoredColor } from '../state/color-state'

export type { Reading }

/** Stands for the type of the model, in a format that answers in the shape it was given. */
export interface SameAsModel {
  readonly sameAsModel: true
}

/** How a model is read and written. Make one with `defineFormat`: the members are not for apps to use. */
export interface ColorFormat<Value = unknown> {
  /** Gives the reason when it cannot. `earlier` is the reading before, which may be another format's. */
  read(value: unknown, earlier?: Reading): Reading | string
  /** `lastRead` is the last color that the parent passed. It gives an `Error` when it cannot. */
  write(snapshot: StoredColor, lastRead: Reading, precision?: number): unknown
  /** The CSS notation nearest to its values. It sets the default gamut, and shows what is not text. */
  notation(lastRead: Reading, alpha: number): string
  /** `isAskedFor` is the root's `alpha` prop. */
  hasAlpha(lastRead: Reading, isAskedFor?: boolean): boolean
  /** Whether the model is any CSS text, so that a typed token may stay one. */
  takesTokens?(lastRead: Reading): boolean
  /** Only for the type of what is emitted. */
  readonly value?: Value
}
