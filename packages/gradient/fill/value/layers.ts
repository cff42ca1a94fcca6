import { readColor } from '../../../color'
import { NO_PREFIX, PREFIXED } from '../../model/parse'
import { isLength } from '../../model/words'

/**
 * A comment, a string, an unquoted `url()`, a word with any bracket that it opens, or one character.
 * Each also matches when it is not closed, so that no text is searched twice.
 */
const PIECE =
  /\/\*.*?(?:\*\/|$)|"[^"\\]*(?:\\.[^"\\]*)*"?|'[^'\\]*(?:\\.[^'\\]*)*'?|url\((?!\s*["'])[^)\\]*(?:\\.[^)\\]*)*\)?|[\w#.%+-]+\(?|\\.|\S/gis

/** What a layer may hold beside functions, lengths and a color. */
const KEYWORD =
  /^([,/]|none|left|right|top|bottom|center|auto|cover|contain|(no-)?repeat|repeat-[xy]|space|round|scroll|fixed|local|text|border-area|(border|padding|content)-box|currentcolor)$/

const GRADIENT_START = /^(repeating-)?(linear|radial|conic)-gradient\($/i

const fitsLayer = (word: string) =>
  KEYWORD.test(word) || isLength(word) || typeof readColor(word) !== 'string'

/** Whether the text is no more than a word or a function, and so can only be meant as a color. */
export function isOneValue(text: string): boolean {
  if (!/[\s,;]/.test(text)) return true
  let depth = 0
  let count = 0
  for (const [piece] of text.matchAll(PIECE)) {
    if (piece.startsWith('/*')) continue
    if (!depth && ++count > 1) return false
    depth += piece.endsWith('(') ? 1 : piece === ')' ? -1 : 0
  }
  return true
}

/** Where each gradient of a `background` starts and ends, or why the text is no background. */
export function findGradients(text: string): [start: number, end: number][] | string {
  const found: [number, number][] = []
  let depth = 0
  let start: number | undefined
  for (const { 0: piece, index } of text.matchAll(PIECE)) {
    if (piece.startsWith('/*') || /^url\(.*\)$/is.test(piece)) continue
    if (/^[\w-]*\($/.test(piece)) {
      if (!depth++) start = GRADIENT_START.test(piece) ? index : undefined
    } else if (depth && piece === ')') {
      if (!--depth && start !== undefined) found.push([start, index + 1])
    } else if (!depth && !fitsLayer(piece.toLowerCase())) {
      const cause = piece[0] === '#' ? `: ${readColor(piece)}` : ''
      return `"${piece.slice(0, 60)}" does not belong in a background${cause}`
    }
  }
  if (depth) return 'a bracket is not closed'
  return !found.length && PREFIXED.test(text) ? NO_PREFIX : found
}
