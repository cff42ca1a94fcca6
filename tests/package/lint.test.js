import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, inject, test } from 'vitest'
import manifest from '../../package.json'
import { repo } from '../../scripts/repo.js'
import { tool } from '../support/shell.js'

test('publint is clean', async () => {
  expect(await tool(`publint run "${inject('tarball')}" --strict`)).toContain('All good')
})

test('arethetypeswrong is clean, for a package of ES modules', async () => {
  const stylesheets = Object.keys(manifest.exports).filter((path) => path.endsWith('.css'))
  // It exits with an error on any problem.
  const report = await tool(
    `attw "${inject('tarball')}" --profile esm-only --exclude-entrypoints ${stylesheets.join(' ')}`,
  )
  expect(report).toContain('tintkit/color')
})

test('no declaration holds `any`', () => {
  const files = readdirSync(join(repo, 'dist'), { recursive: true }).filter((file) =>
    /(?<!\.vue)\.d\.ts$/.test(file),
  )
  const code = (file) =>
    readFileSync(join(repo, 'dist', file), 'utf8').replace(/\/\*[^]*?\*\//g, '')
  expect(files.length).toBeGreaterThan(50)
  expect(files.filter((file) => /\bany\b/.test(code(file)))).toEqual([])
})

test('no module for the browser reads `process`, but for the test that the build guards', () => {
  const GUARDED =
    /try \{\s*return process\.env\.NODE_ENV;?\s*\} catch \{\}\s*\}\)\(\) && process\.env\.NODE_ENV !== "production"/g
  const files = readdirSync(join(repo, 'dist'), { recursive: true }).filter(
    (file) => file.endsWith('.js') && !file.startsWith('integrations'),
  )
  const code = (file) => readFileSync(join(repo, 'dist', file), 'utf8')
  expect(files.filter((file) => code(file).match(GUARDED)).length).toBeGreaterThan(0)
  expect(files.filter((file) => /\bprocess\??\.\w/.test(code(file).replace(GUARDED, '')))).toEqual(
    [],
  )
})

test('every declaration file can be reached from an entry', () => {
  const dist = join(repo, 'dist')
  const all = readdirSync(dist, { recursive: true })
    .filter((file) => file.endsWith('.d.ts'))
    .map((file) => join(dist, file))
  const entries = [
    ...Object.values(manifest.exports).flatMap(({ types }) => (types ? join(repo, types) : [])),
    ...all.filter((file) => /dist.(components|locales.languages)\b/.test(file)),
  ]
  const program = ts.createProgram(entries, { module: ts.ModuleKind.NodeNext, types: [] })
  expect(all.filter((file) => !program.getSourceFile(file))).toEqual([])
})

test('the lockfile names no download address', () => {
  expect(readFileSync(join(repo, 'pnpm-lock.yaml'), 'utf8')).not.toMatch(/tarball:|registry\./)
})
