/** Text that is the value just as it is written, such as `var(--brand)`. */
export interface Token {
  kind: 'token'
  text: string
  /** Set until the browser has told its color. It notes what to go back to if there is none. */
  pending?: { wasEmpty: boolean }
}

/** What a model holds, when it can be read. `Read` is a value once it is parsed. */
export type Readable<Read> =
  /** `read` is there while the value is as the parent wrote it. An edit drops it. */
  | { kind: 'value'; read?: Read }
  | Token
  /** The parts show the default, which may be a token. */
  | { kind: 'empty'; standIn?: Token }

/** What a model holds. While it is unreadable, the parts go on showing what came before. */
export type Content<Read = unknown> =
  Readable<Read> | { kind: 'unreadable'; text: string; reason: string; standIn?: Readable<Read> }

/** A root's state: what its model holds, beside whatever its parts show. */
export interface Holder<Read = unknown> {
  content: Content<Read>
}

/** A value that the user or code has set. */
export const EDITED = { kind: 'value' } as const

export const EMPTY = { kind: 'empty' } as const

/** What the parts show. */
export const shownContent = <Read>({ content }: Holder<Read>): Readable<Read> =>
  content.kind === 'unreadable' ? (content.standIn ?? EMPTY) : content

export const showsEmpty = (state: Holder): boolean => shownContent(state).kind === 'empty'

/** The model as text, if it could not be read. */
export const unreadableText = ({ content }: Holder): string | undefined =>
  content.kind === 'unreadable' ? content.text : undefined

/** Has the parts show another thing. A model that could not be read stays the value. */
export const withShown = <Read>({ content }: Holder<Read>, shown: Readable<Read>): Content<Read> =>
  content.kind === 'unreadable' ? { ...content, standIn: shown } : shown

/** The token whose color the parts show. */
export function tokenOf(state: Holder): Token | undefined {
  const shown = shownContent(state)
  return shown.kind === 'token' ? shown : shown.kind === 'empty' ? shown.standIn : undefined
}
