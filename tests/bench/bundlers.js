// Each builds `main.js` in a folder into a page in `out`, for production and with its own defaults.
import { join } from 'node:path'
import { promisify } from 'node:util'
import { writeFiles } from '../support/shell.js'

/** What Vue's docs ask of every bundler, and what its Vite plugin sets. */
const VUE_FLAGS = {
  __VUE_OPTIONS_API__: 'true',
  __VUE_PROD_DEVTOOLS__: 'false',
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
}
const DEFINE = { ...VUE_FLAGS, 'process.env.NODE_ENV': '"production"' }

const writeHtml = (folder) =>
  writeFiles(folder, {
    'index.html':
      '<!doctype html><meta charset="utf-8"><div id="root"></div><script type="module" src="./main.js"></script>',
  })

export const vite = (name) => async (root, outDir) => {
  const { build } = await import(name)
  await build({
    root: writeHtml(root),
    configFile: false,
    logLevel: 'error',
    define: DEFINE,
    build: { outDir },
  })
}

export async function webpack(context, out) {
  const { default: compile } = await import('webpack')
  const stats = await promisify(compile)({
    mode: 'production',
    context,
    entry: './main.js',
    output: { path: writeHtml(out), publicPath: '/' },
    plugins: [new compile.DefinePlugin(VUE_FLAGS)],
  })
  if (stats.hasErrors()) throw new Error(stats.toString('errors-only'))
}

export async function rsbuild(cwd, out) {
  const { createRsbuild } = await import('@rsbuild/core')
  const config = {
    mode: 'production',
    logLevel: 'error',
    source: { entry: { index: './main.js' }, define: VUE_FLAGS },
    output: { distPath: { root: out } },
  }
  const build = await (await createRsbuild({ cwd, config })).build()
  await build.close()
}

export const esbuild =
  ({ splitting }) =>
  async (root, out) => {
    const { build } = await import('esbuild')
    await build({
      entryPoints: [join(root, 'main.js')],
      outdir: writeHtml(out),
      bundle: true,
      minify: true,
      format: 'esm',
      splitting,
      define: DEFINE,
    })
  }
