// The browser's test sees the parts at rest. This one finds what only a drag or an error brings out.
import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readAnatomy } from '../../docs/.vitepress/reference/anatomy.js'
import { repo } from '../../scripts/repo.js'

const source = ['primitives', 'picker', 'gradient']
  .map((layer) => join(repo, 'packages', layer))
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
  .filter((file) => /\.(ts|vue)$/.test(file))
  .map((file) => readFileSync(file, 'utf8'))
  .join('\n')

const { parts, attributes } = readAnatomy()
const elements = Object.values(parts).flatMap((part) => Object.entries(part.elements))
const sorted = (names) => [...new Set(names)].sort()
const found = (pattern) => [...source.matchAll(pattern)].map(([, name]) => name)

test('the manual lists each data attribute that the source sets, and no other', () => {
  const names = [...found(/'data-([a-z-]+)'/g), ...found(/\.dataset\.([a-z]+) = /g)]
  const set = sorted(names.filter((name) => name !== 'part' && !name.startsWith('tk-')))
  expect(sorted(Object.keys(attributes))).toEqual(set)
  expect(sorted(elements.flatMap(([, data]) => data))).toEqual(set)
})

test('the manual lists each data-part that the source names', () => {
  const named = sorted(found(/data-part(?:': '|=")([a-z-]+)/g))
  expect(named).toContain('loupe')
  expect(named.filter((name) => !elements.some(([part]) => part === name))).toEqual([])
})
