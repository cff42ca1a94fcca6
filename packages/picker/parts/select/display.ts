import type { StringFormat } from '../../../color'
import type { Picker } from '../../root/context'
import { valueText } from '../../root/form'

/** A format to show or copy a color in. */
export type DisplayFormat = Exclude<StringFormat, 'auto'>

/** The color as text: in a part's own format, else the one chosen in a format select, else the output's. */
export const displayText = (picker: Picker, format?: DisplayFormat): string =>
  valueText(picker, format ?? picker.displayFormat.value)
