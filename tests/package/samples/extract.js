import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { repo } from '../../../scripts/repo.js'

const FENCE = /^```(\w*)(.*)\n([^]*?)^```$/gm

const pagesIn = (folder) =>
  readdirSync(join(repo, folder))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `${folder}/${file}`)

/** The manual's code blocks, less those whose fence says `fragment` after the language. */
export function readSamples() {
  const folders = ['docs', 'docs/guide', 'docs/parts', 'docs/controls']
  return ['README.md', ...folders.flatMap(pagesIn)].flatMap((page) => {
    const text = readFileSync(join(repo, page), 'utf8')
    return [...text.matchAll(FENCE)]
      .filter(([, , flags]) => !flags.includes('fragment'))
      .map(({ 1: language, 3: code, index }) => {
        const before = text.slice(0, index)
        const [, heading] = [...before.matchAll(/^#+ (.+)$/gm)].at(-1)
        return { page, heading, line: before.split('\n').length, language, code }
      })
  })
}

/** The imports that a sample without any would get from Nuxt or an editor. */
function importsFor(code, entries) {
  if (/^import /m.test(code)) return ''
  const words = new Set(code.match(/\w+/g))
  for (const [, declared] of code.matchAll(/(?:const|let|function|class) (\w+)/g))
    words.delete(declared)
  return Object.entries(entries)
    .map(([entry, names]) => [entry, names.filter((name) => words.delete(name))])
    .filter(([, names]) => names.length)
    .map(([entry, names]) => `import { ${names.join(', ')} } from '${entry}';`)
    .join(' ')
}

/** A sample as a whole module. `entries` has the names that each entry point exports. */
export function asModule({ language, code }, entries) {
  const imports = importsFor(code, entries)
  if (language !== 'vue') return `${imports}\n${code}\nexport {}\n`
  if (code.includes('<script')) return code.replace(/<script.*>/, `$&${imports}`)
  return `<script setup lang="ts">${imports}</script><template>\n${code}</template>\n`
}
