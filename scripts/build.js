// Builds `dist/`: modules with their source maps, types, stylesheets and web types.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'
import { buildComponentPaths } from './component-paths.js'
import { buildDeclarations } from './declarations.js'
import { buildNames } from './names.js'
import { buildRegistry } from './registry.js'
import { repo } from './repo.js'
import { buildGuiStyles, buildStyles } from './styles.js'
import { buildWebTypes } from './web-types.js'

rmSync(join(repo, 'dist'), { recursive: true, force: true })
buildNames()
buildGuiStyles()
for (const mode of ['production', 'global', 'gui-global'])
  await build({ root: repo, mode, logLevel: 'warn' })
buildComponentPaths()
buildStyles()
buildWebTypes()
buildRegistry()
buildDeclarations()
