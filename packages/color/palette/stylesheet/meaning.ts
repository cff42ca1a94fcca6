import { readColor } from '../../parse/read'
import { isColorFunction } from '../value/compute'
import { readCall, splitTop } from '../value/syntax'

/** Words that are values of other properties, and so no misspelled colors. */
const KEYWORD =
  /^(|none|auto|normal|inherit|initial|unset|revert|null|true|false|solid|dashed|dotted|double|underline|bold|bolder|lighter|italic|left|right|center|top|bottom|start|end|middle|baseline|stretch|block|inline|flex|grid|row|column|hidden|visible|scroll|pointer|default|ease|linear|infinite|uppercase|lowercase|capitalize|wrap|nowrap|serif|monospace|light|dark|before|after|absolute|relative|fixed|static|sticky|cover|contain|both|all|thin|medium|thick|ltr|rtl)$/i
const COLOR_FUNCTION =
  /^(rgb|hs[lvb]|hwb|(ok)?l(ab|ch)|color|light-dark|device-cmyk|contrast-color)[\w.-]*\(/i
const OTHER_FUNCTION = /gradient|shadow|^(url|calc|escape-svg|str-|map)/

export const namesColor = (name: string): boolean => /colou?r|(^|[-_])(bg|background)$/i.test(name)

/** Whether it is a call that is known to give a color, or takes one and so most likely does. */
function takesColor(value: string, depth = 0): boolean {
  const call = depth < 8 ? readCall(value) : undefined
  return (
    !!call &&
    !OTHER_FUNCTION.test(call.name) &&
    (isColorFunction(call.name) ||
      splitTop(call.inside, ',').some((arg) => givesColor(withoutKeyword(arg), depth + 1)))
  )
}

const withoutKeyword = (arg: string) => arg.replace(/^\$[\w-]+ ?: ?/, '')

const givesColor = (value: string, depth = 0): boolean =>
  typeof readColor(value) !== 'string' || takesColor(value, depth)

/** As in `#f00 + #111` and `(@base * 2)`. */
export function isColorArithmetic(value: string): boolean {
  const call = readCall(value)
  const words = splitTop(call?.name === '' ? call.inside : value, ' ')
  return /^[-+*]$/.test(words[1]) && (givesColor(words[0]) || givesColor(words[2] ?? ''))
}

export const holdsSeveral = (value: string): boolean => splitTop(value, ' ,').length > 1

/** Whether a value that gave no color is a problem. Lengths, fonts and shadows are just no entries. */
export function isMeantAsColor(name: string, value: string): boolean {
  if (/^["'](rgb|hsl|okl)\w*\([^()]*\)["']$/i.test(value) || isColorArithmetic(value)) return true
  if (KEYWORD.test(value) || /^(["'](?!#\w)|url\(|[\w-]*gradient\()/i.test(value)) return false
  if (/^\d+$/.test(value)) return value.length === 6 && namesColor(name)
  // A shadow or a gradient's stops may start with a color.
  if (holdsSeveral(value) && !/^#\w* \w+$| --[\w-]+ ?:/.test(value))
    return /colou?r$/i.test(name) && !/transition/i.test(name)
  return (
    /colou?r/i.test(name) ||
    /^(["']?#[^{]|[a-z]+$|(?=\d*[a-f])[\da-f]{6}$|0x)/i.test(value) ||
    COLOR_FUNCTION.test(value) ||
    takesColor(value)
  )
}
