import { readColor } from '../../parse/read'
import { COOLORS_LINK } from '../kind'
import { problemAt, type Entry } from '../types'
import { linesOf } from './rows'

/** A palette's link spells its colors out, so nothing is fetched. */
export function* readCoolors(links: string): Generator<Entry> {
  for (const [link, line] of linesOf(links)) {
    const path = COOLORS_LINK.exec(link)?.[1]
    if (path === undefined) continue
    const codes = path.split('/').findLast(Boolean)?.split('-') ?? []
    const isHex = (code: string) => /^[\da-f]{6}$/i.test(code)
    if (path.startsWith('u/') || !codes.some(isHex))
      yield problemAt(line, link, 'this link does not spell out its colors')
    else
      for (const text of codes)
        yield {
          line,
          name: '',
          text,
          color: isHex(text) ? readColor(`#${text}`) : 'expected 6 hex digits',
        }
  }
}
