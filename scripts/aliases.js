import { join } from 'node:path'
import { repo } from './repo.js'

/** Lets the playground, the docs and the tests import `tintkit` as users do, but from source. */
export const aliases = [
  { find: /^tintkit$/, replacement: join(repo, 'packages/picker/public.ts') },
  { find: /^tintkit\/(.+\.css)/, replacement: join(repo, 'dist/$1') },
  { find: /^tintkit\/gui\/shim$/, replacement: join(repo, 'packages/gui/shim.ts') },
  { find: /^tintkit\/locales\/(.+)/, replacement: join(repo, 'packages/locales/languages/$1.ts') },
  { find: /^tintkit\/(\w+)$/, replacement: join(repo, 'packages/$1/public.ts') },
  // Two of the gallery's designs use Reka UI, which the workspace has only among the tests' dependencies.
  {
    find: /^reka-ui\/namespaced$/,
    replacement: join(repo, 'tests/node_modules/reka-ui/dist/namespaced/index.mjs'),
  },
]
