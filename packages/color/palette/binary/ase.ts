import { round } from '../../format/number'
import { orReason, problemAt, Unreadable, type Entry } from '../types'
import { modelColor } from '../value/models'
import { Cursor } from './cursor'

export const COLOR_BLOCK = 1
export const GROUP_START = 0xc001
export const GROUP_END = 0xc002

export const isAse = (bytes: Uint8Array): boolean =>
  String.fromCharCode(...bytes.subarray(0, 5)) === 'ASEF\0'

const VALUE_COUNTS = new Map([
  ['rgb', 3],
  ['lab', 3],
  ['cmyk', 4],
  ['gray', 1],
])

function readSwatch(block: Cursor): Pick<Entry, 'text' | 'color' | 'approximate'> {
  const written = String.fromCharCode(...block.bytes(4)).trim()
  const model = written.toLowerCase()
  const count = VALUE_COUNTS.get(model)
  if (!count) return { text: written, color: 'its color model is not RGB, Lab, CMYK or gray' }

  const values = Array.from({ length: count }, () => block.float32())
  const [first, a, b] = values
  const text = `${written} ${values.map((value) => round(value, 4)).join(' ')}`
  if (model === 'gray') return { text, color: modelColor('rgb', [first, first, first]) }
  // Lightness is stored from 0 to 1. The rounding takes off the noise of 32-bit floats.
  const inUnits = model === 'lab' ? [first * 100, a, b].map((value) => round(value, 4)) : values
  return { text, color: modelColor(model, inUnits), approximate: model === 'cmyk' || undefined }
}

/** Adobe Swatch Exchange. Each block states its length, so a bad one does not spoil the next. */
export function* readAse(bytes: Uint8Array): Generator<Entry> {
  const file = new Cursor(bytes, 'the file ends too soon')
  let line = 1
  let group = ''
  try {
    file.bytes(4)
    const version = `${file.uint16()}.${file.uint16()}`
    if (!version.startsWith('1.')) throw new Unreadable(`.ase version ${version} is not known`)
    const stated = file.uint32()
    // Some writers do not count their groups' ends, so the bytes say where the blocks stop.
    let found = 0
    for (; file.left && (found < stated || file.left >= 6); found++) {
      const type = file.uint16()
      const block = new Cursor(file.bytes(file.uint32()), 'the entry is shorter than it says')
      if (type === GROUP_END) {
        group = ''
        continue
      }
      let name = ''
      const swatch = orReason(() => {
        if (type !== COLOR_BLOCK && type !== GROUP_START)
          throw new Unreadable(`block type ${type} is not known`)
        if (type === GROUP_START) group = ''
        // Some writers give a group without a name no bytes at all.
        if (type === GROUP_START && !block.left) return
        name = block.text(block.uint16())
        return type === COLOR_BLOCK ? readSwatch(block) : undefined
      })
      if (!swatch) group = name
      else if (typeof swatch === 'string') yield { line: line++, name, text: '', color: swatch }
      else yield { line: line++, name, group, ...swatch }
    }
    if (found < stated) throw new Unreadable(`the file ends after ${found} of its ${stated} blocks`)
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error
    yield problemAt(line, '', error.message)
  }
}
