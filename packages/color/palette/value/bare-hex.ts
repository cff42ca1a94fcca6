import type { Entry } from '../types'
import { isCode, isHexWord } from './cell'

export const WORD_OR_HEX = 'it could be a word or a hex color: write hex with a #'
const NUMBER_OR_HEX = 'it could be a number or a hex color: write hex with a #'

const bareText = ({ text }: Entry) => (text.length > 12 ? '' : text.replace(/["';]/g, ''))

/** Such as a date or a count. `333333` is a gray. */
const isLongNumber = (text: string) => /^(\d{6}|\d{8})$/.test(text) && !/^(..)\1\1/.test(text)

/**
 * `fade` and `20240131` are valid hex. They are colors only in a file that writes other colors
 * without a `#` too; elsewhere this makes them problems.
 */
export function doubtBareHex(entries: Entry[]): void {
  const colors = entries.filter(({ color }) => typeof color !== 'string')
  const isSureHex = (text: string) =>
    /^[\da-f]{6}$|^[\da-f]{8}$/i.test(text) && /[a-f]/i.test(text) && !isHexWord(text)
  if (colors.some((entry) => isSureHex(bareText(entry)))) return

  const marksColors = colors.some(({ text }) => isCode(text.replace(/^["']/, '')))
  for (const entry of colors) {
    if (!entry.isUnstated || /(colou?r|hex)$/i.test(entry.name)) continue
    const text = bareText(entry)
    if (isHexWord(text) && (marksColors || entry.name)) entry.color = WORD_OR_HEX
    else if (isLongNumber(text) && marksColors && entry.name) entry.color = NUMBER_OR_HEX
  }
}
