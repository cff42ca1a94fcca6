import { untitled } from '../kind'
import { checkCount } from '../limits'
import { MAX_COLORS, problemAt, type Entry } from '../types'
import { hasFigmaVariables, readFigma } from './figma'
import { readPlain } from './plain'
import { hasTokens } from './token-tree'
import { readTokens } from './tokens'
import { JsonError, readJsonTree } from './tree'
import { isColorset, readColorset } from './xcode'

function* readRoots(json: string, isPart: boolean): Generator<Entry> {
  const mayBeFigma = /"valuesByMode"/i.test(json)
  const mayBeTokens = /"(\$?value|\$ref|\$extends)\s*"|"\s*\{/i.test(json)
  for (const root of readJsonTree(json, isPart)) {
    if (isColorset(root)) yield* readColorset(root)
    else if (mayBeFigma && hasFigmaVariables(root)) yield* readFigma(root)
    else if (mayBeTokens && hasTokens(root)) yield* readTokens(root)
    else yield* readPlain(root, [])
  }
}

/** The end of a value that is most likely a color: a code, or the last of some channels. */
const LIKELY_COLOR = /"(?:#|(?:rgb|hsl|okl)\w*\()[^"\\\n]{1,99}"(?=\s*[,}\]])|\d\s*[}\]]/g

/** Reads just the start of a file that seems to have too many colors, and refuses it if that has. */
function refuseEarly(json: string) {
  let seen = 0
  for (const { 0: color, index } of json.matchAll(LIKELY_COLOR)) {
    if (++seen < MAX_COLORS + 100) continue
    // The last one may be cut short, and a problem may be cured by the rest of the file.
    let count = -1
    try {
      for (const entry of readRoots(json.slice(0, index + color.length), true))
        if (typeof entry.color !== 'string') checkCount(++count)
    } catch (error) {
      if (!(error instanceof JsonError)) throw error
    }
    return
  }
}

/** An Xcode colorset, Figma's variables, design tokens, or any other nesting of colors. */
export function* readJson(text: string): Generator<Entry> {
  const json = untitled(text)
  refuseEarly(json)
  try {
    yield* readRoots(json, false)
  } catch (error) {
    if (!(error instanceof JsonError)) throw error
    yield problemAt(error.line, text.split('\n')[error.line - 1].trim(), error.message)
  }
}
