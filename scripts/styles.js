// Builds both stylings from the one set of CSS files beside the parts, so they cannot drift apart.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { Features, transform } from 'lightningcss'
import { repo, writeIfChanged } from './repo.js'

/** In cascade order. Each is also published alone, as `styles/NAME.css`. */
const SHEETS = {
  base: ['primitives/theme/base', 'picker/root/root'],
  buttons: ['primitives/theme/controls'],
  canvas: ['picker/parts/canvas/canvas'],
  area: ['picker/parts/area/area'],
  slider: ['picker/parts/slider/slider'],
  input: ['picker/parts/input/input'],
  swatch: ['picker/parts/swatch/swatch'],
  wheel: ['picker/parts/wheel/wheel'],
  preview: ['picker/parts/preview/preview'],
  warning: ['picker/parts/warning/warning'],
  ready: ['picker/ready/ready', 'picker/ready/sheet', 'picker/ready/loupe'],
  field: ['picker/ready/field/field'],
  contrast: ['picker/parts/contrast/contrast'],
  scale: ['picker/parts/scale/scale'],
  file: ['picker/parts/file/file'],
  image: ['picker/parts/image/image'],
  wedge: ['primitives/wedge/wedge'],
  gradient: ['gradient/gradient'],
  fill: ['gradient/fill/fill'],
}

/** Sheets of their own, to go after the others, so that a picker pays nothing for them. */
const CONTROLS = ['controls/parts/parts', 'controls/types/types', 'controls/panel/panel']

/** Matches everything and weighs five elements: more than a reset, and less than any class. */
const ABOVE_RESETS = ':not(_ _ _ _ _)'

const version = (major, minor = 0) => (major << 16) | (minor << 8)

/** Older than docs/guide/limits.md promises, since a spare prefix does no harm. */
const TARGETS = { chrome: version(111), firefox: version(121), safari: version(16, 4) }

/** Lowering these changes their meaning: `:dir()` becomes a list of languages. */
const KEPT = Features.DirSelector | Features.LightDark

/** Under Tailwind the `dark` variant decides, not the inherited scheme. */
const TAILWIND_SCHEME =
  ':where(.tintkit-tw-shared-scope){color-scheme:var(--tk-scheme,light);@variant dark{color-scheme:var(--tk-scheme,dark)}}'

/** What resets tend to set. */
const RESET_PROPERTIES =
  `appearance background border border-radius box-shadow box-sizing color display font
  height margin min-height min-width outline padding text-transform width`.split(/\s+/)

const read = (files) =>
  files.map((file) => readFileSync(join(repo, `packages/${file}.css`), 'utf8')).join('\n')

const LIGHT_DARK = /light-dark\(((?:[^(),]|\([^()]*\))+),((?:[^()]|\([^()]*\))+)\)/g
const LIGHT_DARK_DECLARATIONS = /(?:^ *[\w-]+:[^;{}]*light-dark\([^;{}]*;\n)+/gm

/**
 * Gives browsers without `light-dark()` the light colors. The others get each pair as the fallback
 * of an unset variable: an app's bundler would rewrite a bare pair into variables of its own, which
 * only work where CSS from that same build sets `color-scheme`.
 */
const guardLightDark = (css) =>
  css.replace(LIGHT_DARK_DECLARATIONS, (declarations) => {
    const light = declarations.replace(LIGHT_DARK, '$1')
    const both = declarations.replace(LIGHT_DARK, 'light-dark(var(--tk-unset, $1, $2))')
    return `${light} @supports (color: light-dark(#fff, #000)) { ${both} }`
  })

/** Takes the weight off a selector, which leaves the order of the rules to decide among them. */
function weightless(selector) {
  const pseudo = selector.filter(({ type }) => type === 'pseudo-element')
  const rest = selector.filter((part) => !pseudo.includes(part))
  return [
    { type: 'pseudo-class', kind: 'where', selectors: [rest] },
    { type: 'class', name: 'WEIGHT' },
    ...pseudo,
  ]
}

function compile(source, weight) {
  const run = (css, options) =>
    transform({
      filename: 'tintkit.css',
      code: Buffer.from(css),
      minify: true,
      targets: TARGETS,
      exclude: KEPT,
      ...options,
    }).code.toString()
  const flat = run(guardLightDark(source), { include: Features.Nesting })
  return run(flat, { visitor: { Selector: weightless } }).replaceAll('.WEIGHT', weight)
}

const vanilla = (source) =>
  compile(source.replace(/--theme\([\w-]+, ([^)]+)\)/g, '$1'), ABOVE_RESETS)

/**
 * The rules go in the components layer, under Tailwind's utilities. A reset outside all layers
 * would beat them there, so one rule outside hands its properties back to the layers.
 */
function tailwind(source, more = '') {
  const css = compile(source.replaceAll('.tintkit-', '.tintkit-tw-'), '')
  const classes = [...new Set(css.match(/\.tintkit-tw-[\w-]+/g))]
  const handBack = RESET_PROPERTIES.map((property) => `${property}:revert-layer`).join(';')
  return [
    '@layer theme, base, components, utilities;',
    `@layer components{${css}${more}}`,
    `:where(${classes})${ABOVE_RESETS}{${handBack}}`,
  ].join('\n')
}

function write(file, css) {
  const path = join(repo, 'dist', file)
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, `${css}\n`)
}

/** The GUI's sheet comes after the page's, so its shared rules would undo those of the page's own parts. */
const insideGui = (css) =>
  css.replace(/\.tintkit-[^{}]*?(?=:not\(_ )/g, '$&:where(.tintkit-gui,.tintkit-gui *)')

/** `tintkit/gui` brings its styles with it, so it needs them as a module. */
export function buildGuiStyles() {
  const { area, field, wheel, contrast, scale, file, image, wedge, gradient, fill, ...used } =
    SHEETS
  const css =
    insideGui(vanilla(read(Object.values(used).flat()))) +
    vanilla(read([...CONTROLS, 'gui/panel/gui']))
  const module = `export const CSS: string = ${JSON.stringify(css)}\n`
  writeIfChanged('packages/gui/panel/css.generated.ts', module)
}

export function buildStyles() {
  const all = read(Object.values(SHEETS).flat())
  write('style.css', vanilla(all))
  write('tailwind.css', tailwind(all, TAILWIND_SCHEME))
  write('controls.css', vanilla(read(CONTROLS)))
  write('tailwind-controls.css', tailwind(read(CONTROLS)))
  for (const [name, files] of Object.entries(SHEETS))
    write(`styles/${name}.css`, vanilla(read(files)))
}
