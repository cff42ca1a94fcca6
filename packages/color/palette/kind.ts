// Apart from the readers, so that a bundle can tell what a text is without holding them.
import { isPaintNet } from './text/paint-net'
import { linesOf } from './text/rows'

export const GPL_TITLE = /^[ \t]*gimp palette[ \t]*$/im
export const JASC_TITLE = /^[ \t]*jasc-pal[ \t]*$/im

const isGpl = (text: string): boolean => GPL_TITLE.test(text.slice(0, 1000))
const isJasc = (text: string): boolean => JASC_TITLE.test(text.slice(0, 1000))

/** A title line may stand above the JSON. */
export const untitled = (text: string): string => text.replace(/^[^\n{["/#$@]+(?=\n)/, '')

function afterComments(text: string): string {
  const GAP = /\s+|\/\/.*|\/\*[^]*?\*\//y
  const json = untitled(text)
  let start = 0
  while (GAP.test(json)) start = GAP.lastIndex
  return json.slice(start)
}

/** An object, or an array. `[Brand]` is a title, and `{ --a: red }` is CSS. */
const isJson = (text: string) =>
  /^(?:\{(?!\s*--)|\[\s*(?:["{[\]\d-]|\/[/*]))/.test(afterComments(text))

/** Markup, perhaps under a title. A page's `<style>` is for the stylesheet reader. */
const isXml = (text: string): boolean =>
  /^(?:[^<\n]*\n)?\s*<[?!a-z]/i.test(text.slice(0, 1000)) &&
  (text.trimEnd().endsWith('>') || /<(\?xml|resources)/i.test(text)) &&
  !/<style[^<>]*>[^<]*--[\w-]/i.test(text)

export const COOLORS_LINK = /^(?:https?:\/\/)?(?:www\.)?coolors\.co\/([^\s?#]*)\S*$/i

/** Links, one a line, perhaps under a title. */
function isCoolors(text: string): boolean {
  let [lines, links] = [0, 0]
  for (const [line] of linesOf(text)) {
    if (COOLORS_LINK.test(line)) links++
    else if (lines || line.includes('#')) return false
    lines++
  }
  return links > 0
}

export const CUSTOM_PROPERTY =
  /(?:^|[{;\n/])[ \t]*--[^\s:;{}/]{1,200}(?: [^\s:]{1,200}){0,20}[ \t]*:/
const VARIABLE = /(?:^|[{};\n/])[ \t]*[$@][\p{L}\p{N}_-]{1,200}[ \t]*:/u
const RULE =
  /\{\s{0,200}[a-z-]{1,50} ?:[^{};"',\n]{1,200}[;}]|@property --|^@(?:use|forward) [^\n]{1,200} with ?\(/im

const isStylesheet = (text: string): boolean =>
  CUSTOM_PROPERTY.test(text) || VARIABLE.test(text) || RULE.test(text)

/** A declaration, an export or a return of an object or an array, perhaps inside a call. */
const SCRIPT_OBJECT =
  /(?:^|[;\n])[ \t]*(?:export default|return|(?:module\.)?exports\b[^=\n]{0,80}=|(?:export )?(?:const|let|var) [\w$]+(?: ?:[^=\n]{1,200})? *=)\s{0,200}(?:[\w$.]{1,80}\(\s{0,200})?[{[]/
/** A piece of a script: what JSON would be with bare keys or single quotes, or `brand: {`. */
const SCRIPT_PIECE =
  /^(?:[\s[]{0,200}\{(?:\s|\/\/.*\n){0,200}(?:[\p{L}\p{N}_$]+|'[^'\n]*') *:|\[\s*')|^[ \t]*["']?[\w$-]{1,80}["']? ?: *\{/u

function isScript(text: string): boolean {
  if (CUSTOM_PROPERTY.test(text)) return false
  if (SCRIPT_OBJECT.test(text)) return true
  // The piece may also start with a few plain keys.
  const hasPiece =
    SCRIPT_PIECE.test(afterComments(text)) ||
    (!isJson(text) && /^[ \t]*["']?[\w-]{1,80}["']?: *\{/m.test(text))
  return hasPiece && !VARIABLE.test(text)
}

const isBase16 = (text: string) => /^[ \t]*base0[a-f] *:/im.test(text)

/** The surest signs come first. */
const SIGNS = [
  ['gpl', isGpl],
  ['jasc', isJasc],
  ['script', isScript],
  ['json', isJson],
  ['xml', isXml],
  ['paintNet', isPaintNet],
  ['stylesheet', isStylesheet],
  ['coolors', isCoolors],
  ['base16', isBase16],
] as const

export type TextKind = (typeof SIGNS)[number][0] | 'list'

/** Text that shows no sign of a format is a list or a table. */
export const kindOf = (text: string): TextKind => SIGNS.find(([, is]) => is(text))?.[0] ?? 'list'
