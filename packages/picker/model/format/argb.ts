import { readColor, serialize } from '../../../color'
import { readModel } from './read-model'
import type { ColorFormat } from './types'

const ALPHA_FIRST = /^\s*(?:#|0x)?(?:([\da-f]{2})([\da-f]{6})|([\da-f])([\da-f]{3}))\s*$/i

/** `#AARRGGBB`, as Android and .NET write it. It also reads `#ARGB`, and any color without alpha first. */
export const argbHex: ColorFormat<string> = {
  read(value, earlier) {
    const match = typeof value === 'string' && ALPHA_FIRST.exec(value)
    if (!match) return readModel(value, earlier)
    const [alpha, rgb] = match.slice(1).filter(Boolean)
    const tint = readColor(`#${rgb}${alpha}`)
    return typeof tint === 'string' ? tint : { ...tint, source: value }
  },
  write: ({ tint }) => serialize(tint, 'hexa').replace(/(\w{6})(..)/, '$2$1'),
  notation: () => 'hexa',
  hasAlpha: () => true,
}
