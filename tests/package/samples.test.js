// Checks the code blocks of the README and the manual against the built package. Demos are
// type-checked with the playground, and the host and browser suites run the recipes.
import { cpSync, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { transform } from 'lightningcss'
import { expect, test } from 'vitest'
import { readVariables } from '../../docs/.vitepress/reference/variables.js'
import { repo } from '../../scripts/repo.js'
import { scratch, shell, writeFiles } from '../support/shell.js'
import { readJson } from './install.js'
import { asModule, readSamples } from './samples/extract.js'

const samples = readSamples()
const written = (...languages) => samples.filter(({ language }) => languages.includes(language))
const { exports } = readJson(repo, 'package.json')

const exportedBy = async (path) =>
  Object.keys(await import(pathToFileURL(join(repo, exports[path].default))))
    // These two are also plain words of a template.
    .filter((name) => !['color', 'default'].includes(name))

/** The names that a sample without imports may use, by entry point. */
const entries = { vue: ['ref', 'reactive', 'computed', 'watch', 'onMounted', 'onUnmounted'] }
for (const path of ['.', './gradient', './controls', './color', './primitives', './gui'])
  entries[path.replace('.', 'tintkit')] = await exportedBy(path)

const paths = Object.fromEntries(
  Object.entries(exports)
    .filter(([path]) => !/\.(css|json)$/.test(path))
    .map(([path, target]) => [path.replace('.', 'tintkit'), [join(repo, target.types ?? target)]]),
)

/** Each has one mistake, so that the check is seen to fail. */
const WRONG = [
  { language: 'vue', code: '<ColorPicker v-model="color" formt="hex" />\n' },
  { language: 'vue', code: '<ColorPickerSlider channel="hsl.x" />\n' },
  { language: 'vue', code: '<ColorPickerNothing />\n' },
  { language: 'js', code: "formatColor('red', 'hexx')\n" },
].map((sample, line) => ({ ...sample, page: 'wrong', line }))

test('the scripts and components type-check', async () => {
  const fileOf = ({ page, line, language }) => `${page}.line-${line}.${language}`
  const modules = [...written('vue', 'ts', 'js'), ...WRONG]
  const folder = writeFiles(join(scratch, 'samples'), {
    ...Object.fromEntries(modules.map((sample) => [fileOf(sample), asModule(sample, entries)])),
    'tsconfig.json': {
      extends: join(repo, 'tsconfig.json'),
      compilerOptions: {
        paths,
        types: ['vite/client'],
        allowJs: true,
        checkJs: true,
        noImplicitAny: false,
        noUnusedLocals: false,
        noUnusedParameters: false,
      },
      vueCompilerOptions: { strictTemplates: true, dataAttributes: ['data-*'] },
      include: ['.'],
    },
  })
  cpSync(join(import.meta.dirname, 'samples/app.d.ts'), join(folder, 'app.d.ts'))

  const report = await shell(join(repo, 'node_modules/.bin/vue-tsc'), folder).catch(String)
  const errors = report.split('\n').filter((line) => line.includes('error TS'))
  expect(errors.filter((line) => !line.startsWith('wrong'))).toEqual([])
  expect([...new Set(errors.map((line) => line.split('(')[0]))]).toEqual(WRONG.map(fileOf))
  expect(modules.length).toBeGreaterThan(40)
})

test.each(written('css'))('the CSS in $page:$line parses, and names what exists', ({ code }) => {
  expect(transform({ code: Buffer.from(code) }).warnings).toEqual([])
  // A root sets this one, for the app to read.
  const known = ['--tintkit-color', ...readVariables().map(({ name }) => name)]
  expect(known).toEqual(expect.arrayContaining(code.match(/--tintkit-[\w-]+/g) ?? []))
  for (const [, sheet] of code.matchAll(/@import 'tintkit\/(.+?)'/g))
    expect(existsSync(join(repo, 'dist', sheet)), sheet).toBe(true)
})

test.each(written('json'))('the JSON in $page:$line parses', ({ code }) => {
  expect(() => JSON.parse(code)).not.toThrow()
})

test.each(written('html'))('the consumer suite runs the page in $page:$line', ({ heading }) => {
  expect(readFileSync(join(import.meta.dirname, 'consumer.test.js'), 'utf8')).toContain(
    `'${heading}')`,
  )
})

test('no sample is in a language that nothing checks', () => {
  const known = ['vue', 'ts', 'js', 'css', 'json', 'html', 'sh']
  expect(samples.filter(({ language }) => !known.includes(language))).toEqual([])
})
