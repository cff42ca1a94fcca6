// The unit and browser suites get the source as a few bundled files. A browser takes far longer to
// fetch each module alone, and Vitest's own loader slows every call from one module to another.
import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { build } from 'vite'
import { aliases } from '../../scripts/aliases.js'
import { repo } from '../../scripts/repo.js'

const folder = join(repo, 'tests/.kit')

/** By the name that tests import. A layer's index is for tests of what users do not get. */
const ENTRIES = {
  tintkit: 'picker/public',
  'tintkit/color': 'color/public',
  'tintkit/primitives': 'primitives/public',
  'tintkit/gradient': 'gradient/public',
  'tintkit/controls': 'controls/public',
  'tintkit/gui': 'gui/public',
  'tintkit/gui/shim': 'gui/shim',
  '#color': 'color/index',
  '#picker': 'picker/index',
}

export const kitAliases = [
  ...Object.entries(ENTRIES).map(([name, path]) => ({
    find: new RegExp(`^${name}$`),
    replacement: join(folder, `${path}.js`),
  })),
  ...aliases,
]

const bundle = () =>
  build({
    configFile: false,
    logLevel: 'error',
    root: repo,
    plugins: [vue()],
    build: {
      outDir: folder,
      minify: false,
      sourcemap: true,
      lib: {
        entry: Object.fromEntries(
          Object.values(ENTRIES).map((path) => [path, `packages/${path}.ts`]),
        ),
        formats: ['es'],
      },
      rolldownOptions: { external: ['vue'] },
    },
  })

/** Vitest reads its configuration anew for each project. */
export const bundleKitOnce = () => (globalThis.bundledKit ??= bundle())
