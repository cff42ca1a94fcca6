import { join } from 'node:path'
import { buildPage } from '../support/build-page.js'
import { serve } from '../support/serve.js'

/** From source, which spares a build of the package. */
const CONFIG = `import vue from '@vitejs/plugin-vue'
  import { aliases } from '../../../scripts/aliases.js'
  export default { plugins: [vue()], resolve: { alias: aliases } }`

export const serveScenes = async () =>
  serve(
    await buildPage('screen-reader', join(import.meta.dirname, 'page.js'), {
      'vite.config.js': CONFIG,
    }),
  )
