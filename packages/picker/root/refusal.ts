import type { Tint } from '../../color'
import { themeLabels, type Holder, type Theme } from '../../primitives'
import type { Picker } from './context'
import type { Labels } from './labels'

const NO_ALPHA = 'the color is transparent, and the format has no alpha'

/** What the user is told of a refusal. The `reason` is for the app, and in English. */
export function refusalMessage(theme: Theme, reason: string): string {
  const label = themeLabels<Labels>(theme)
  return reason === NO_ALPHA
    ? label('notOpaque', 'The color cannot be transparent')!
    : label('notAColor', 'Not a color')
}

/** What a form tells the user of a model that cannot be read. */
export const problemOf = (theme: Theme, { content }: Holder): string =>
  content.kind === 'unreadable' ? refusalMessage(theme, content.reason) : ''

/** Tells the user of a refusal, and gives its reason back. */
export function announceRefusal(picker: Picker, reason: string): string {
  picker.announce(refusalMessage(picker.theme, reason))
  return reason
}

/** Without alpha, `transparent` would come out as black. Gives the reason when it refuses. */
export function refuseTransparent(picker: Picker, tint: Tint, value: string): string | undefined {
  if (tint.alpha || picker.hasAlpha()) return
  picker.refuse({ value, reason: NO_ALPHA })
  return announceRefusal(picker, NO_ALPHA)
}

export const refuseNumber = (picker: Pick<Picker, 'announce' | 'theme'>): void =>
  picker.announce(themeLabels<Labels>(picker.theme)('notANumber', 'Not a number')!)
