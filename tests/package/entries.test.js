import { readFileSync, readdirSync } from 'node:fs'
import { join, parse } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { COMPONENTS } from '../../packages/integrations/names.generated.ts'
import { LAYERS } from '../../scripts/names.js'
import { repo } from '../../scripts/repo.js'

const importBuilt = (path) => import(pathToFileURL(join(repo, `dist/${path}.js`)))

test('`tintkit/components/*` has each component, as the same object', async () => {
  const files = readdirSync(join(repo, 'dist/components')).filter((file) => file.endsWith('.js'))
  expect(files.map((file) => parse(file).name).sort()).toEqual(Object.keys(COMPONENTS).sort())
  for (const [layer, entry] of Object.entries(LAYERS)) {
    const all = await importBuilt(`${layer}/public`)
    for (const name of Object.keys(COMPONENTS).filter((each) => COMPONENTS[each] === entry))
      expect(all[name], name).toBe((await importBuilt(`components/${name}`))[name])
  }
})

test('no module has a bare import, which esbuild would warn of', () => {
  const files = readdirSync(join(repo, 'dist'), { recursive: true })
  const hasOne = (file) => /^import ["']/m.test(readFileSync(join(repo, 'dist', file), 'utf8'))
  expect(files.filter((file) => file.endsWith('.js') && hasOne(file))).toEqual([])
})
