import type { WrittenTint } from '../../../color'
import type { Intent, Snapshot } from '../state/color-state'

/** A value once it is read. A format adds whatever it needs to answer in kind. */
export interface Reading extends WrittenTint, Pick<Intent, 'inks'> {
  /** The value as it came, where the format gives that back for as long as the color is untouched. */
  source?: unknown
  /** The model has since become a token that turned out translucent. */
  needsAlpha?: boolean
}

/** Stands for the type of the model, in a format that answers in the shape it was given. */
export interface SameAsModel {
  readonly sameAsModel: true
}

/** How a model is read and written. Make one with `defineFormat`: the members are not for apps to use. */
export interface ColorFormat<Value = unknown> {
  /** Gives the reason when it cannot. `earlier` is the reading before, which may be another format's. */
  read(value: unknown, earlier?: Reading): Reading | string
  /** `like` is the last reading of the model. It gives an `Error` when it cannot. */
  write(snapshot: Snapshot, like: Reading, precision?: number): unknown
  /** The CSS notation nearest to its values. It sets the default gamut, and shows what is not text. */
  notation(like: Reading, alpha: number): string
  /** `isAskedFor` is the root's `alpha` prop. */
  hasAlpha(like: Reading, isAskedFor?: boolean): boolean
  /** Whether the model is any CSS text, so that a typed token may stay one. */
  takesTokens?(like: Reading): boolean
  /** Only for the type of what is emitted. */
  readonly value?: Value
}
