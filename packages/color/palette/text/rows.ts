import { checkCount } from '../limits'
import { isHexWord } from '../value/cell'

/** The lines that are not blank, trimmed, each with its number. */
export function* linesOf(text: string): Generator<[text: string, line: number]> {
  for (let start = 0, line = 1; start < text.length; line++) {
    const end = text.indexOf('\n', start) + 1 || text.length
    const content = text.slice(start, (start = end)).trim()
    if (content) yield [content, line]
  }
}

export interface Row {
  line: number
  cells: string[]
}

/** The separator that the most lines have; of equals, the one least likely to be part of a cell. */
export function findSeparator(text: string): string {
  const lines = text
    .slice(0, 100_000)
    .replace(/"[^"]{0,1000}"|\([^()\n]*\)/g, '_')
    .split('\n')
  const count = (separator: string) =>
    lines.filter((line) => line.trim().slice(0, -1).includes(separator)).length
  return ['\t', ';', '|', ','].reduce((best, each) => (count(each) > count(best) ? each : best))
}

function isComment({ cells: [first] }: Row): boolean {
  // `# ff6900` is a color that was typed with a space, and `;ff6900` one after a stray separator.
  const digits = /^(?:#+ |; ?#?)([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.exec(first)?.[1]
  return /^(\/\/|#+ |;|sep=)/i.test(first) && (!digits || isHexWord(digits))
}

/**
 * Splits text into rows of cells. A separator inside quotes or brackets does not count. Blank rows
 * and comments go.
 */
export function splitRows(text: string, separators: string): Row[] {
  const cell = new RegExp(
    ` *"([^"]*(?:""[^"]*)*)" *(?=[${separators}\n]|$)|(?:[^${separators}\n(]+|\\([^()\n]*(?:\\([^()\n]*\\)[^()\n]*)*\\)|\\()*`,
    'y',
  )
  const rows: Row[] = []
  let line = 1
  let filled = 0
  let row: Row = { line, cells: [] }
  for (let position = 0; position <= text.length; position = cell.lastIndex + 1) {
    cell.lastIndex = position
    const [raw, quoted] = cell.exec(text)!
    row.cells.push((quoted?.replaceAll('""', '"') ?? raw).trim())
    // One line may hold a whole list, with up to a name and four numbers for each color.
    if (row.cells.at(-1)) checkCount(++filled / 5)
    if (quoted) line += quoted.split('\n').length - 1
    if ((text[cell.lastIndex] ?? '\n') !== '\n') continue
    // A few rows may be a title or a header.
    if (filled && !isComment(row)) checkCount(rows.push(row) - 10)
    row = { line: ++line, cells: [] }
    filled = 0
  }
  return rows
}
