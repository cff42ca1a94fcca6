// The picker inside real UI libraries. Each file has a frame of its own, so their CSS never mixes.
import { defineConfig } from 'vitest/config'
import { providerWith } from '../browser/support/provider.js'
import { launchOptions } from '../support/find-browser.js'
import base from '../vitest.config.js'

const browser = base.test.projects.find(({ test }) => test.name === 'browser')

export default defineConfig({
  plugins: base.plugins,
  // Its own, or each suite would bundle its dependencies again after the other.
  cacheDir: 'node_modules/.vite-hosts',
  resolve: {
    alias: [...base.resolve.alias, { find: /^vue$/, replacement: browser.resolve.alias.vue }],
  },
  optimizeDeps: { entries: ['hosts/*.test.js'] },
  test: {
    ...browser.test,
    name: 'hosts',
    include: ['hosts/*.test.js'],
    browser: {
      ...browser.test.browser,
      provider: providerWith(launchOptions()),
      instances: [{ browser: 'chromium' }],
    },
  },
})
