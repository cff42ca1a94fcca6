// Writes the declaration files that a user's import can reach, and no others.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { repo } from './repo.js'

const RELATIVE_IMPORT = /(?<=(?:from |import\(|import )['"])\.[^'"]*/g

const declarationsIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.d.ts'))
    .map((file) => join(folder, file))

function entryDeclarations() {
  const { exports } = JSON.parse(readFileSync(join(repo, 'package.json'), 'utf8'))
  return Object.values(exports).flatMap((target) => {
    if (target.types) return join(repo, target.types)
    if (!target.endsWith('/*.js')) return []
    const folder = join(repo, dirname(target))
    const modules = readdirSync(folder).filter((file) => file.endsWith('.js'))
    return modules.map((file) => join(folder, file.replace(/js$/, 'd.ts')))
  })
}

/** Gives a file's imports their full names, which Node's module resolution needs, and lists those files. */
function completeImports(file) {
  const imported = []
  const types = readFileSync(file, 'utf8').replace(RELATIVE_IMPORT, (path) => {
    const name = path.replace(/\.js$/, '')
    const module = existsSync(join(dirname(file), `${name}.d.ts`)) ? name : `${name}/index`
    imported.push(join(dirname(file), `${module}.d.ts`))
    return `${module}.js`
  })
  writeFileSync(file, types)
  return imported
}

/** Gives the compiler's complaints. It writes no file that has one. `npm run typecheck` checks the rest. */
function emit() {
  const vueTsc = createRequire(import.meta.url).resolve('vue-tsc/bin/vue-tsc.js')
  const args = [vueTsc, '--project', 'packages/tsconfig.json', '--noCheck']
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: repo, encoding: 'utf8' })
  return stdout + stderr
}

export function buildDeclarations() {
  const complaints = emit()
  // A set, so that the loop visits what it adds, and each file once.
  const reached = new Set(entryDeclarations())
  for (const file of reached) {
    // Only these must have types that can be named: no user sees the others.
    if (!existsSync(file)) throw new Error(`Users need ${file}, which is missing.\n${complaints}`)
    for (const imported of completeImports(file)) reached.add(imported)
  }
  for (const file of declarationsIn(join(repo, 'dist'))) if (!reached.has(file)) rmSync(file)
}
