// Builds `dist/`: modules, types, stylesheets and web types.
import { existsSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { build } from 'vite'
import { buildNames } from './names.js'
import { buildRegistry } from './registry.js'
import { repo, run } from './repo.js'
import { buildGuiStyles, buildStyles } from './styles.js'
import { buildWebTypes } from './web-types.js'

const dist = join(repo, 'dist')

/** Node's module resolution, which users' TypeScript may follow, needs full file names. */
function addExtensions(file) {
  const complete = (path) =>
    existsSync(join(dirname(file), `${path}.d.ts`)) ? `${path}.js` : `${path}/index.js`
  const types = readFileSync(file, 'utf8')
  writeFileSync(file, types.replace(/(?<=(?:from |import\()['"])\.[^'"]*/g, complete))
}

rmSync(dist, { recursive: true, force: true })
buildNames()
buildGuiStyles()
for (const mode of ['production', 'global', 'gui-global'])
  await build({ root: repo, mode, logLevel: 'warn' })
buildStyles()
buildWebTypes()
buildRegistry()

const vueTsc = createRequire(import.meta.url).resolve('vue-tsc/bin/vue-tsc.js')
run(process.execPath, [vueTsc, '--project', 'packages/tsconfig.json'])
for (const file of readdirSync(dist, { recursive: true })) {
  if (file.endsWith('.d.ts')) addExtensions(join(dist, file))
}
