import { readdirSync } from 'node:fs'
import { join, parse } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { COMPONENTS } from '../../packages/integrations/names.generated.ts'
import { LAYERS, exportedValues } from '../../scripts/names.js'
import { repo } from '../../scripts/repo.js'

const importBuilt = (path) => import(pathToFileURL(join(repo, `dist/${path}.js`)))

test.each(Object.entries(LAYERS))(
  '%s exports what its source does, and no more',
  async (layer, entry) => {
    const names = exportedValues().flatMap(([name, from]) => (from === entry ? name : []))
    expect(Object.keys(await importBuilt(`${layer}/public`)).sort()).toEqual(names.sort())
  },
)

test('`tintkit/components/*` has each component, as the same object', async () => {
  const files = readdirSync(join(repo, 'dist/components')).filter((file) => file.endsWith('.js'))
  expect(files.map((file) => parse(file).name).sort()).toEqual(Object.keys(COMPONENTS).sort())
  for (const [layer, entry] of Object.entries(LAYERS)) {
    const all = await importBuilt(`${layer}/public`)
    for (const name of Object.keys(COMPONENTS).filter((each) => COMPONENTS[each] === entry))
      expect(all[name], name).toBe((await importBuilt(`components/${name}`))[name])
  }
})
