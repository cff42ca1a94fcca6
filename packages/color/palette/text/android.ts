import { CIRCLE, MAX_DEPTH, checkCount, notInFile } from '../limits'
import { problemAt, type Entry, type Reading } from '../types'
import { readAlphaFirst } from '../value/cell'

/** A comment, or an opening tag with the text after it. */
const TAG = /<!--[^]*?(?:-->|$)|<(color|item)\b([^<>]*)>([^<]*)/gi

/** The platform's own colors that are the same on every device. */
const PLATFORM = new Map([
  ['@android:color/white', '#fff'],
  ['@android:color/black', '#000'],
  ['@android:color/transparent', '#0000'],
])

const attribute = (attributes: string, name: string) =>
  new RegExp(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`, 'i').exec(attributes.slice(0, 1000))?.[2]

function follow(text: string, texts: Map<string, string>): Reading {
  for (let hops = 0; hops <= MAX_DEPTH; hops++) {
    if (text[0] === '#') return readAlphaFirst(text.slice(1))
    if (!/^[@?]/.test(text)) return 'expected #RGB, #ARGB, #RRGGBB, #AARRGGBB or @color/name'
    const next = texts.get(text) ?? PLATFORM.get(text)
    if (next === undefined) return notInFile(text)
    text = next
  }
  return CIRCLE
}

/** Android's `colors.xml`, whose hex has its alpha first. */
export function readAndroid(xml: string): Entry[] {
  if (!/<resources\b|^\s*<color\s+name\s*=[^<>]*>\s*[#@]/i.test(xml))
    return [
      problemAt(1, xml.trim().split('\n', 1)[0], "it is XML or HTML, but not Android's colors.xml"),
    ]

  const found: Omit<Entry, 'color'>[] = []
  let [line, counted] = [1, 0]
  for (const { 1: tag, 2: attributes, 3: content, index } of xml.matchAll(TAG)) {
    if (!tag) continue
    const text = content.trim()
    // An item is a color if it says so, or if it holds one, as in a theme or an array.
    if (
      /item/i.test(tag) &&
      attribute(attributes, 'type') !== 'color' &&
      !/^(#|@color\/)/.test(text)
    )
      continue
    for (; counted < index; counted++) if (xml[counted] === '\n') line++
    checkCount(found.push({ line, name: attribute(attributes, 'name') ?? '', text }))
  }
  const texts = new Map(found.toReversed().map(({ name, text }) => [`@color/${name}`, text]))
  return found.map((entry) => ({ ...entry, color: follow(entry.text, texts) }))
}
