// What a page pays for Tintkit in each bundler: the gzipped JS that Chromium fetches as the page
// loads, less that of a page with Vue alone.
import { cpSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { repo } from '../../scripts/repo.js'
import { gzipSize } from '../size/bundle.js'
import { serve } from '../support/serve.js'
import { scratch, writeFiles } from '../support/shell.js'
import { esbuild, rsbuild, vite, webpack } from './bundlers.js'

const PARTS = ['Canvas', 'SliderHue', 'SliderAlpha', 'InputHex'].map((end) => `ColorPicker${end}`)

const PAGES = {
  'Five parts': {
    names: ['ColorPickerRoot', ...PARTS],
    view: `h(ColorPickerRoot, model(), () => [${PARTS.map((name) => `h(${name})`)}])`,
  },
  Field: { names: ['ColorPickerField'], view: 'h(ColorPickerField, model())' },
}
const VUE_ALONE = { names: [], view: `h('input', model())` }

/** A page imports from `tintkit`, unless `from` says otherwise. */
export const SETUPS = {
  'Vite on Rolldown': { build: vite('vite') },
  'Vite on Rollup': { build: vite('vite-on-rollup') },
  webpack: { build: webpack },
  Rsbuild: { build: rsbuild },
  'esbuild, splitting': { build: esbuild({ splitting: true }) },
  'esbuild, splitting, `tintkit/components/*`': {
    build: esbuild({ splitting: true }),
    from: (name) => `tintkit/components/${name}`,
  },
  'esbuild, one file': { build: esbuild({ splitting: false }) },
}

const sourceOf = ({ names, view }, from) => `import { createApp, h, ref } from 'vue'
  ${names.map((name) => `import { ${name} } from '${from(name)}'`).join('\n')}
  const color = ref('#B63DDA')
  const model = () => ({ modelValue: color.value, 'onUpdate:modelValue': (to) => (color.value = to) })
  createApp({ render: () => ${view} }).mount('#root')`

/** The gzipped size of the scripts that a page has asked for once it shows an input and is idle. */
async function fetchedBy(browser, folder) {
  const [site, page] = await Promise.all([serve(folder), browser.newPage()])
  try {
    const paths = new Set()
    page.on('request', (request) => paths.add(new URL(request.url()).pathname))
    await page.goto(site.url)
    await page.waitForSelector('input', { state: 'attached' })
    await page.evaluate(() => new Promise((done) => requestIdleCallback(done)))
    return [...paths]
      .filter((path) => path.endsWith('.js'))
      .reduce((sum, path) => sum + gzipSize(readFileSync(join(folder, path))), 0)
  } finally {
    await page.close()
    site.close()
  }
}

/** Gives the bytes by setup and page. The package must be built. */
export async function measurePages(browser, setups = Object.keys(SETUPS)) {
  const folder = join(scratch, 'bundlers')
  rmSync(folder, { recursive: true, force: true })
  // As installed, so that each bundler reads `exports` and `sideEffects` for itself.
  for (const name of ['dist', 'package.json'])
    cpSync(join(repo, name), join(folder, 'node_modules/tintkit', name), { recursive: true })

  async function measure(setup, name, page) {
    const { build, from = () => 'tintkit' } = SETUPS[setup]
    const root = join(folder, `${setup} ${name}`.replace(/\W+/g, '-'))
    const source = sourceOf(page, from)
    // Without a `tsconfig.json` of its own, bundlers would follow this repo's `paths` to the source.
    writeFiles(root, { 'main.js': source, 'package.json': { type: 'module' }, 'tsconfig.json': {} })
    await build(root, join(root, 'out'))
    return fetchedBy(browser, join(root, 'out'))
  }

  const sizes = {}
  for (const setup of setups) {
    const vue = await measure(setup, 'Vue', VUE_ALONE)
    sizes[setup] = {}
    for (const [name, page] of Object.entries(PAGES))
      sizes[setup][name] = (await measure(setup, name, page)) - vue
  }
  return sizes
}

/** As Markdown, with each size also as a multiple of the first row's. */
export function tableOf(sizes) {
  const [first] = Object.values(sizes)
  const cell = ([page, bytes]) =>
    `${bytes.toLocaleString('en')} (${(bytes / first[page]).toFixed(2)}×)`
  return [
    ['Bundler', ...Object.keys(PAGES).map((page) => `${page}, bytes`)],
    ['-', ...Object.keys(PAGES).map(() => '-')],
    ...Object.entries(sizes).map(([setup, pages]) => [setup, ...Object.entries(pages).map(cell)]),
  ]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n')
}
