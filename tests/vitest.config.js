import { availableParallelism } from 'node:os'
import tailwindcss from '@tailwindcss/vite'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vitest/config'
import { commands } from './browser/support/commands.js'
import { instances } from './browser/support/instances.js'
import { providerWith, viewport } from './browser/support/provider.js'
import { quickLaunchOptions } from './support/find-browser.js'
import { bundleKitOnce, kitAliases } from './support/kit.js'
import { patience } from './support/patience.js'

const MINUTES = 60_000

await bundleKitOnce()

export default defineConfig({
  plugins: [vue(), tailwindcss()],
  resolve: { alias: kitAliases },
  test: {
    // Importing the kit anew for each file would take longer than most files do.
    isolate: false,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: [
            '{color,picker,gradient,controls,gui,integrations,locales,playground}/**/*.test.js',
          ],
          testTimeout: MINUTES,
          expect: patience,
          setupFiles: ['support/unit-setup.js'],
          pool: 'threads',
          server: { deps: { external: [/\.kit\//] } },
          restoreMocks: true,
          // The default spares a core, which on two leaves one.
          maxWorkers: Math.max(2, availableParallelism() - 1),
          sequence: { groupOrder: 0 },
        },
      },
      {
        extends: true,
        // Templates in tests are compiled in the browser.
        resolve: { alias: { vue: 'vue/dist/vue.esm-browser.js' } },
        optimizeDeps: { entries: ['browser/**/*.test.js'] },
        test: {
          name: 'browser',
          // Vite scans these for dependencies. By default they would be every suite's files.
          include: ['browser/*.test.js'],
          setupFiles: ['browser/support/setup.js'],
          testTimeout: MINUTES,
          expect: patience,
          // Each browser has one mouse and one keyboard.
          fileParallelism: false,
          sequence: { groupOrder: 1 },
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            viewport,
            provider: providerWith(quickLaunchOptions()),
            instances,
            commands,
          },
        },
      },
    ],
  },
})
