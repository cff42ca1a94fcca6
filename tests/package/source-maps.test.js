import { existsSync, readFileSync, readdirSync } from 'node:fs'
import { SourceMap } from 'node:module'
import { dirname, join } from 'node:path'
import { expect, inject, test } from 'vitest'
import { repo } from '../../scripts/repo.js'
import { scratch, shell, writeFiles } from '../support/shell.js'

const app = writeFiles(join(scratch, 'source-maps'), {
  'package.json': { type: 'module' },
  'node_modules/tintkit/package.json': {},
  'main.js': `import { useColorPickerContext } from 'tintkit'
    import { createSSRApp } from 'vue'
    import { renderToString } from 'vue/server-renderer'
    const app = createSSRApp({ setup: () => useColorPickerContext(), render: () => null })
    app.config.errorHandler = (error) => console.log(error.stack)
    await renderToString(app)`,
})
const installed = join(app, 'node_modules/tintkit')
await shell(`tar -xzf "${inject('tarball')}" --strip-components 1`, installed)
const files = readdirSync(installed, { recursive: true }).map((file) => join(installed, file))
const read = (file) => readFileSync(file, 'utf8')

test('a stack trace leads to the line of our TypeScript', async () => {
  const stack = await shell('node --enable-source-maps main.js', app)
  const [, file, line, column] = /tintkit.(packages.+\.ts):(\d+):(\d+)/.exec(stack) ?? []
  expect(file, stack).toBeDefined()
  const source = read(join(repo, file)).split('\n')[line - 1]
  expect(source.slice(column - 1)).toMatch(/^(throw )?new Error/)
})

test.each(['tintkit', 'tintkit-gui'])('the map of %s.global.js leads there too', (name) => {
  const script = join(installed, `dist/${name}.global.js`)
  const lines = read(script).split('\n')
  const TEXT = 'unknown color name'
  const line = lines.findIndex((each) => each.includes(TEXT))
  const map = new SourceMap(JSON.parse(read(`${script}.map`)))
  const found = map.findEntry(line, lines[line].indexOf(TEXT))
  const source = read(join(repo, 'dist', found.originalSource)).split('\n')
  expect(found.originalSource).toMatch(/^\.\.\/packages\/color\/.+\.ts$/)
  expect(source[found.originalLine]).toContain(TEXT)
})

test('each map that a script names is there, holds its sources, and names no place on this machine', () => {
  const maps = files
    .filter((file) => file.endsWith('.js'))
    .flatMap((file) => {
      const name = /^\/\/# sourceMappingURL=(.+)/m.exec(read(file))?.[1]
      return name ? join(dirname(file), name) : []
    })
  expect(maps.length).toBeGreaterThan(200)
  expect(maps.filter((file) => !existsSync(file))).toEqual([])
  for (const file of maps) {
    const { sources, sourcesContent = [] } = JSON.parse(read(file))
    expect(sourcesContent.filter(Boolean), file).toHaveLength(sources.length)
    for (const source of sources) expect(source).toMatch(/^(\.\.\/)+(packages|node_modules)\//)
    expect(read(file).includes(repo), file).toBe(false)
  }
})
