import { toTint, type ColorInput } from '../color'
import { MAX_DECIMALS, round, toByte } from '../format/number'
import { serialize } from '../format/serialize'
import { toStoredText } from '../format/stored'
import { fit } from '../gamut/fit'
import { wrapAngle } from '../math'
import { oklch } from '../space/lab'
import { srgb } from '../space/rgb'
import { convert, type Tint } from '../space/space'
import { writeAse } from './binary/write-ase'

/** The kinds of text file that `formatPalette` writes. It also writes `ase`, as bytes. */
export type PaletteFormat = 'css' | 'tailwind' | 'tokens' | 'gpl'

type Named = [name: string, tint: Tint]

/** Gives each color a name of its own, after `clean`. One without a name gets its number. */
function withUniqueNames(colors: Named[], clean: (name: string) => string): Named[] {
  const counts = new Map<string, number>()
  return colors.map(([given, tint], index) => {
    const base = clean(given.normalize()) || `${index + 1}`
    let name = base
    while (counts.has(name)) name = `${base}-${counts.set(base, counts.get(base)! + 1).get(base)}`
    counts.set(name, 1)
    return [name, tint]
  })
}

const toCssName = (name: string) =>
  name
    .trim()
    .toLowerCase()
    .normalize()
    .replace(/\s+/g, '-')
    .replace(
      /[^\p{L}\p{N}\p{M}_-]/gu,
      (char) => `\\${char.codePointAt(0)!.toString(16).padStart(6, '0')}`,
    )

/** Tailwind finds a class in markup only if it is ASCII letters and digits, joined by `-` or `_`. */
const toClassName = (name: string) =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replaceAll('ß', 'ss')
    .replace(/[^a-z\d]+/g, (gap) => (gap === '_' ? gap : '-'))
    .replace(/^[-_]|[-_]$/g, '')

function writeCss(colors: Named[], selector: string, prefix: string, clean = toCssName) {
  const lines = withUniqueNames(colors, clean).map(
    // To CSS the escaped hyphen is the same. It tells a reader that this `color-` is no prefix.
    ([name, tint]) =>
      `  --${prefix ? prefix + name : name.replace(/^color-/, 'color\\-')}: ${toStoredText(tint)};`,
  )
  return [`${selector} {`, ...lines, '}']
}

const TOKEN_SPACES =
  /^(srgb(-linear)?|display-p3|a98-rgb|prophoto-rgb|rec2020|xyz-d\d\d|(ok)?l(ab|ch))$/

/** Escapes the invisible characters too, which an editor or a reader would tidy away. */
const toJsonKey = (name: string) =>
  JSON.stringify(name).replace(
    /[\u00a0\u200b\u2028\u2029\u202f\ufeff]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )

function writeTokens(colors: Named[]) {
  // The format keeps these characters for references and for its own keys.
  const lines = withUniqueNames(colors, (name) => name.trim().replace(/^\$|[.{}]/g, '_')).map(
    ([name, tint]) => {
      const space = TOKEN_SPACES.test(tint.space.id) ? tint.space : tint.space.narrow ? srgb : oklch
      const [alpha, ...components] = [tint.alpha, ...convert(tint, space)].map((value) =>
        round(value, MAX_DECIMALS),
      )
      // The format's hues stop short of 360.
      if (space.id.endsWith('lch')) components[2] = round(wrapAngle(components[2]), MAX_DECIMALS)
      const $value = { colorSpace: space.id, components, alpha, hex: serialize(tint, 'hex') }
      return `  ${toJsonKey(name)}: ${JSON.stringify({ $type: 'color', $value })}`
    },
  )
  return ['{', lines.join(',\n'), '}']
}

const oneLine = (text: string) =>
  text
    .replace(/[\s\p{Cc}\u200b]+/gu, ' ')
    .trim()
    .normalize()

function writeGpl(colors: Named[], title: string) {
  const lines = colors.map(([name, tint]) => {
    const bytes = convert(fit(tint, srgb), srgb).map((value) => `${toByte(value)}`.padStart(3))
    return `${bytes.join(' ')}\t${oneLine(name) || 'Untitled'}`
  })
  return ['GIMP Palette', `Name: ${oneLine(title)}`, '#', ...lines]
}

/**
 * Writes colors as CSS variables, a Tailwind 4 theme, design tokens or a GIMP palette, with their
 * names escaped and made unique. A GIMP palette has a `title`, and holds only opaque sRGB.
 */
export function formatPalette(
  colors: readonly { name?: string; color: ColorInput }[],
  format: PaletteFormat,
  title?: string,
): string
/** Writes the bytes of an Adobe `.ase` file, which has no alpha. Neighbors with one `group` form a group. */
export function formatPalette(
  colors: readonly { name?: string; color: ColorInput; group?: string }[],
  format: 'ase',
): Uint8Array<ArrayBuffer>
export function formatPalette(
  colors: readonly { name?: string; color: ColorInput; group?: string }[],
  format: PaletteFormat | 'ase',
  title = 'Palette',
): string | Uint8Array {
  if (format === 'ase')
    return writeAse(
      colors.map(({ name = '', color, group }) => ({ name, tint: toTint(color), group })),
    )
  const named = colors.map(({ name = '', color }): Named => [name, toTint(color)])
  const writers = {
    css: () => writeCss(named, ':root', ''),
    tailwind: () => writeCss(named, '@theme', 'color-', toClassName),
    tokens: () => writeTokens(named),
    gpl: () => writeGpl(named, title),
  }
  if (!Object.hasOwn(writers, format))
    throw new RangeError(
      `Unknown palette format "${format}": use ${Object.keys(writers).join(', ')} or ase`,
    )
  return `${writers[format]().join('\n')}\n`
}
