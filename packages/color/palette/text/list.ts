import { MAX_COLOR_LENGTH } from '../../parse/read'
import { checkCount } from '../limits'
import { problemAt, type Entry } from '../types'
import { isBareHex, isCode, isColor, isHexWord, readCell } from '../value/cell'
import { findColumns, isHeader, isUnknownHeader } from './columns'
import { withoutComments } from './comments'
import { findSeparator, splitRows, type Row } from './rows'
import { readTable } from './table'

const NAMED = /^(.*)[:=]([^:=]*)$/
/** A hex color or a function among other words. */
const CODE = /#\w+|\b0x[\da-f]+\b|\b(?:rgb|hs[lvb]|hwb|(?:ok)?l(?:ab|ch)|color|cmyk)a?\([^)]*\)+/gi
/** As in X11's `rgb.txt`, and the other way round. */
const BYTES_THEN_NAME = /^(?<text>(?:\d{1,3}\s+){2}\d{1,3})\s+(?<name>\p{L}.*)$/u
const NAME_THEN_BYTES = /^(?<name>\p{L}[^\d(#]*)\s(?<text>(?:\d{1,3}\s+){2}\d{1,3})$/u
const DECLARATION = /^((export|static|public|private|final|const|let|va[lr]) )+(Color )?/

const cleanName = (name: string) =>
  name
    .trim()
    .replace(/^[-*•] +|^["'$@]|["']$/g, '')
    .replace(DECLARATION, '')

type Item = Pick<Entry, 'name' | 'text'>

/** `#F00`, `Brand: #F00`, `Brand #F00`, `#F00 Brand`, or several colors between spaces. */
function splitItem(text: string): Item[] {
  const isLong = text.length > MAX_COLOR_LENGTH
  if (isLong && !/^#\w+ #/.test(text)) return [{ name: '', text }]
  if (!isLong) {
    const named = NAMED.exec(text)
    if (named) return [{ name: cleanName(named[1]), text: named[2].trim() }]
    const bytes = (BYTES_THEN_NAME.exec(text) ?? NAME_THEN_BYTES.exec(text))?.groups
    if (bytes) return [{ name: bytes.name.trim(), text: bytes.text }]
  }
  const codes = isColor(text) ? null : text.match(CODE)
  checkCount(codes?.length ?? 1)
  const name = codes ? cleanName(text.replace(CODE, '')).slice(0, MAX_COLOR_LENGTH) : ''
  return (codes ?? [text]).map((code) => ({ name, text: code }))
}

const isChannel = (cell = '') => /^(\d{1,3}(\.\d+)?|\.\d+)%?$/.test(cell)

/** Puts `Brand: 255, 105, 0` together again, which its commas have split. */
function* joinChannels(cells: string[]): Generator<string> {
  for (let i = 0; i < cells.length;) {
    const startsChannels =
      isChannel(cells[i + 1]) &&
      isChannel(cells[i + 2]) &&
      isChannel(cells[i].split(/[:=] */).at(-1))
    const count = !startsChannels ? 1 : isChannel(cells[i + 3]) && !isChannel(cells[i + 4]) ? 4 : 3
    yield cells.slice(i, (i += count)).join(', ')
  }
}

function* readItems(rows: Row[]): Generator<Entry> {
  for (const { line, cells } of rows)
    for (const item of joinChannels(cells.filter(Boolean))) {
      if (/^https?:\/\//i.test(item)) yield problemAt(line, item, 'links are not fetched')
      else
        for (const { name, text } of splitItem(item))
          yield { line, name, text, color: readCell(text), isUnstated: true }
    }
}

/** A first line of plain words. One lower-case word is more likely a misspelled color. */
function isTitle({ cells }: Row, marksHex: boolean) {
  const [text, ...rest] = cells.filter(Boolean)
  return (
    !rest.length &&
    (!isColor(text) || (marksHex && isHexWord(text))) &&
    !/#\w|0x|\w\(|[:=]\s*\S+$|^[a-z]+$|\d\s+\d+\s+\d/.test(text.slice(0, MAX_COLOR_LENGTH))
  )
}

/** `Brand: #f00`, or `Brand: 255, 0, 0` as its commas have split it. */
const hasNamedItem = ({ cells }: Row) =>
  cells.some((cell, i) => {
    const [name, value] = cell.split(/[:=] */).slice(-2)
    return (
      !!(name && value) && (isColor(value) || [value, cells[i + 1], cells[i + 2]].every(isChannel))
    )
  })

/** The place of the header among the rows above the first color, or -1. */
function findHeader(rows: Row[]): number {
  const isAnyHeader = (row: Row, index: number) =>
    isHeader(row, rows[index + 1]) || isUnknownHeader(row, rows[index + 1])
  const top = rows.slice(0, 100)
  const firstData = top.findIndex(
    (row, index) =>
      !isAnyHeader(row, index) &&
      (row.cells.filter((cell) => /^[\d.]+$/.test(cell)).length > 2 ||
        row.cells.some((cell) => isCode(cell) || (isColor(cell) && !isHexWord(cell)))),
  )
  const above = top.slice(0, firstData < 0 ? 10 : firstData)
  // A row of units may stand between the titles and the numbers.
  const known = above.findLastIndex(
    (row, index) => isHeader(row, rows[index + 1]) || isHeader(row, rows[firstData]),
  )
  return known < 0 ? above.findLastIndex(isAnyHeader) : known
}

/** Lists, split by commas or lines, and tables as CSV or TSV. */
export function readList(source: string): Iterable<Entry> {
  const text = withoutComments(source)
  const all = splitRows(text, findSeparator(text))
  const marksHex = /#[\da-f]{3}/i.test(text) && !all.some(({ cells }) => cells.some(isBareHex))
  const headerIndex = findHeader(all)
  const header = all[headerIndex]?.cells
  const rows = all.slice(
    header ? headerIndex + 1 : all.length > 1 && isTitle(all[0], marksHex) ? 1 : 0,
  )
  if (!rows.length) return []

  const isNamedList = !header && rows.some(hasNamedItem)
  // On a single line, `a, b` is a list and `a,b` is a row.
  const isOneLineList =
    !header &&
    rows.length === 1 &&
    (text.includes(', ') || rows[0].cells.length > 2) &&
    !text.includes('\t') &&
    rows[0].cells.some((cell) => !/^[\d.]+$/.test(cell) && isColor(cell) && !isHexWord(cell))
  const columns = !isNamedList && !isOneLineList && findColumns(rows, header)
  if (columns) return readTable(rows, columns, header)
  if (header) {
    const reason = `the header "${header.join(', ').slice(0, 80)}" names no color column or known channels`
    return rows.map(({ line, cells }) => problemAt(line, cells.join(' '), reason))
  }

  // A list may mix its separators. After a name's colon, a tab is only spacing.
  const lines = new Set(rows.map(({ line }) => line))
  const items = splitRows(text, isNamedList ? ',;|' : ',;|\t').filter(({ line }) => lines.has(line))
  return readItems(items)
}
