import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'
import { repo } from '../../scripts/repo.js'
import { BUILT } from '../support/build-page.js'

export const gzipSize = (text) => gzipSync(text, { level: 9 }).length

/**
 * Bundles a module as a user's production build would, against the built package and with Vue left
 * out. Gives what a page loads at once, and what it loads on demand.
 */
export async function bundle(source) {
  const entry = join(repo, 'tests/size/entry.js')
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    root: join(repo, 'tests'),
    define: { 'process.env.NODE_ENV': '"production"' },
    resolve: { alias: BUILT },
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === entry ? id : null),
        load: (id) => (id === entry ? source : null),
      },
    ],
    build: {
      write: false,
      // As a library, which leaves out the preload helper that Vite adds once to any app.
      lib: { entry, formats: ['es'] },
      rolldownOptions: {
        external: ['vue'],
        preserveEntrySignatures: 'allow-extension',
        output: { minify: true },
      },
    },
  })

  const chunks = output.filter(({ type }) => type === 'chunk')
  const eager = new Set(chunks.filter(({ isEntry }) => isEntry))
  for (const { imports } of eager)
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) eager.add(chunk)

  const summarize = (group) => ({
    size: group.reduce((sum, { code }) => sum + gzipSize(code), 0),
    code: group.map(({ code }) => code).join('\n'),
    modules: group.flatMap(({ modules }) =>
      Object.keys(modules).filter((id) => modules[id].renderedLength),
    ),
  })
  return { ...summarize([...eager]), lazy: summarize(chunks.filter((chunk) => !eager.has(chunk))) }
}

export const importing = (names, from = 'tintkit') => `export { ${names} } from '${from}'`

export const FIVE_PARTS = importing(
  'ColorPickerRoot, ColorPickerCanvas, ColorPickerSliderHue, ColorPickerSliderAlpha, ColorPickerInputHex',
)

/** The stylesheets of those five parts. */
export const fivePartsCss = () =>
  ['base', 'canvas', 'slider', 'input']
    .map((name) => readFileSync(join(repo, `dist/styles/${name}.css`), 'utf8'))
    .join('')

export const ALL_CONTROLS = importing('ControlsPanel, useControls', 'tintkit/controls')

export const FEW_CONTROLS = importing(
  'ControlsPanel, useControlsWith, sliderControl, toggleControl',
  'tintkit/controls',
)

export const controlsCssSize = () => gzipSize(readFileSync(join(repo, 'dist/controls.css')))
