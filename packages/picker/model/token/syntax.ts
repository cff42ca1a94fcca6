import { MAX_COLOR_LENGTH } from '../../../color'

/** Whatever could hide a bracket, end a tag or fetch something. `attr()` differs from part to part. */
const UNSAFE = /[^\w\s(),.%#*/+:;<=>\x80-\uffff-]|\/\*|<\/|url\(|attr\(/i

const INNER_BRACKETS = /\([^()]*\)/

/** Told by their looks, so that a server and a browser agree on them. */
const KNOWN =
  /^(var|if|color-mix|light-dark)\(|\(\s*from\s|\(.*\(|^(currentcolor|accentcolor|canvas|field|highlight|mark|selecteditem|button(face|border)|\w+text)$/is

/**
 * For text that the parser has refused: whether a browser may still find a color in it, as in
 * `var(--brand)` or `Canvas`. Such a token is one CSS value, and safe as the value of a color property.
 */
export function isToken(text: unknown): text is string {
  if (typeof text !== 'string' || text.length > MAX_COLOR_LENGTH || UNSAFE.test(text)) return false
  let outline = text.trim()
  while (INNER_BRACKETS.test(outline)) outline = outline.replace(INNER_BRACKETS, '~')
  // Inside brackets, as in `if()`, a semicolon ends no declaration.
  return (
    /^[\w-]+~?$/.test(outline) &&
    (KNOWN.test(text.trim()) || !!globalThis.CSS?.supports?.('color', text))
  )
}
