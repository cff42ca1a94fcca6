// The picker inside real UI libraries. Each file has a frame of its own, so their CSS never mixes.
import nuxtUi from '@nuxt/ui/vite'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vitest/config'
import { providerWith } from '../browser/support/provider.js'
import { launchOptions } from '../support/find-browser.js'
import base from '../vitest.config.js'

const browser = base.test.projects.find(({ test }) => test.name === 'browser')

// No name but the test server's resolves, so no library can fetch its icons or fonts.
const OFFLINE = '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost'

export default defineConfig({
  plugins: [
    vue(),
    // It brings Tailwind's plugin along.
    nuxtUi({ router: false, colorMode: false, components: false, autoImport: false }),
  ],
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
      provider: providerWith(launchOptions(OFFLINE)),
      instances: [{ browser: 'chromium' }],
    },
  },
})
