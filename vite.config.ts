import { readdirSync } from 'node:fs'
import vue from '@vitejs/plugin-vue'
import { defineConfig, type BuildEnvironmentOptions, type Plugin } from 'vite'
import manifest from './package.json' with { type: 'json' }

const entries = Object.values(manifest.exports).flatMap((target) =>
  typeof target === 'string'
    ? []
    : target.default.replace('./dist', 'packages').replace(/js$/, 'ts'),
)

const LOCALES = 'packages/locales/languages'
const locales = readdirSync(new URL(LOCALES, import.meta.url)).map((file) => `${LOCALES}/${file}`)

/** One file for each module, so that a bundler can leave out whole files. */
const modules: BuildEnvironmentOptions = {
  minify: false,
  lib: { entry: [...entries, ...locales], formats: ['es'] },
  rolldownOptions: {
    external: [/^(vue$|node:)/, ...Object.keys(manifest.dependencies)],
    // An inlined constant leaves a bare import behind, which esbuild warns of in the user's build.
    optimization: { inlineConst: false },
    output: { preserveModules: true, preserveModulesRoot: 'packages', entryFileNames: '[name].js' },
  },
}

/** One file for a `<script>` tag. */
const script = (
  entry: string,
  name: string,
  file: string,
  external: string[],
): BuildEnvironmentOptions => ({
  emptyOutDir: false,
  lib: { entry, formats: ['iife'], name, fileName: () => `${file}.global.js` },
  license: { fileName: `${file}.global.licenses.md` },
  rolldownOptions: { external, output: { globals: { vue: 'Vue' }, exports: 'named' } },
})

/** By mode. The picker uses the page's Vue; the GUI is for pages that have none. */
const scripts: Record<string, BuildEnvironmentOptions> = {
  global: script('packages/picker/global.ts', 'Tintkit', 'tintkit', ['vue']),
  'gui-global': script('packages/gui/public.ts', 'TintkitGUI', 'tintkit-gui', []),
}

const SCRIPT_CONSTANTS = {
  'process.env.NODE_ENV': '"production"',
  __VUE_OPTIONS_API__: 'true',
  __VUE_PROD_DEVTOOLS__: 'false',
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
}

// Not `typeof process`: dev servers replace the whole expression, and define no `process`.
const HAS_NODE_ENV = '/* @__PURE__ */ (() => { try { return process.env.NODE_ENV } catch {} })()'

/**
 * Makes each test for development false where there is no `process`, as under an import map. The
 * test itself stays, so that an app's production build still drops the code behind it.
 */
const guardNodeEnv: Plugin = {
  name: 'guard-node-env',
  renderChunk: (code) => ({
    code: code.replaceAll('process.env.NODE_ENV !== "production"', `(${HAS_NODE_ENV} && $&)`),
    // No line moves, so the source map holds as it is.
    map: null,
  }),
}

export default defineConfig(({ mode }) => ({
  plugins: [vue(), guardNodeEnv],
  define: mode in scripts ? SCRIPT_CONSTANTS : {},
  build: { target: 'es2022', sourcemap: true, ...(scripts[mode] ?? modules) },
}))
