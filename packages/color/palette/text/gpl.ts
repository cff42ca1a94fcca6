import { GPL_TITLE, JASC_TITLE } from '../kind'
import { problemAt, type Entry } from '../types'
import { modelColor } from '../value/models'
import { linesOf } from './rows'

function* linesAfter(title: RegExp, text: string) {
  let hasBegun = false
  for (const each of linesOf(text)) {
    if (hasBegun) yield each
    else hasBegun = title.test(each[0])
  }
}

/** A line of `count` bytes and then a name. */
function readBytes(text: string, line: number, count: number): Entry {
  const words = text.split(/\s+/)
  const bytes = words.slice(0, count)
  if (bytes.length < count || bytes.some((byte) => !/^\d+$/.test(byte) || +byte > 255))
    return problemAt(line, text, `expected ${count} numbers from 0 to 255`)
  const shares = bytes.map((byte) => +byte / 255)
  const name = words.slice(count).join(' ')
  // GIMP's word for no name.
  return {
    line,
    name: name === 'Untitled' ? '' : name,
    text,
    color: modelColor('rgb', shares, shares[3]),
  }
}

/** GIMP's palettes, and Aseprite's kind with alpha. */
export function* readGpl(gpl: string): Generator<Entry> {
  const count = /^[ \t]*channels:[ \t]*rgba/im.test(gpl) ? 4 : 3
  for (const [text, line] of linesAfter(GPL_TITLE, gpl))
    if (!/^(#|(name|columns|channels) *:)/i.test(text)) yield readBytes(text, line, count)
}

/** Paint Shop Pro's palettes: a version, a count, and that many colors. Aseprite adds alpha. */
export function* readJasc(pal: string): Generator<Entry> {
  const head: [text: string, line: number][] = []
  let found = 0
  for (const [text, line] of linesAfter(JASC_TITLE, pal)) {
    if (!found && head.length < 2 && /^\d+$/.test(text)) head.push([text, line])
    else {
      found++
      yield readBytes(text, line, /^(\d+\s+){3}\d+$/.test(text) ? 4 : 3)
    }
  }
  const [count, line] = head[1] ?? ['', 1]
  if (!count) yield problemAt(line, 'JASC-PAL', 'the version or the count of colors is missing')
  else if (+count !== found)
    yield problemAt(line, count, `the file says ${count} colors, but has ${found}`)
}
