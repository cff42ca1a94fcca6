import type { Reading } from './format/types'
import type { InvalidValue } from './state/types'

/** What a model holds: a color, the text of a token, something unreadable, or nothing. */
export type Held = Reading | string | InvalidValue | null

export const isColor = (held: Held): held is Reading => 'coords' in Object(held)

export const isInvalid = (held: Held): held is InvalidValue => 'reason' in Object(held)
