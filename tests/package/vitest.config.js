// The suites that need the package built. Run together, they share one build.
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { defineConfig } from 'vitest/config'
import { patience } from '../support/patience.js'

const MINUTES = 60_000
const CONSUMERS = ['package/consumer*.test.js', 'sites/nuxt.test.js']

const project = (options) => ({
  test: {
    root: join(import.meta.dirname, '..'),
    // These mostly wait for pages and servers, so two at a time pay even on two cores.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    testTimeout: 4 * MINUTES,
    hookTimeout: 5 * MINUTES,
    expect: patience,
    ...options,
  },
})

export default defineConfig({
  test: {
    globalSetup: ['support/build-package.js'],
    projects: [
      project({ name: 'built', include: ['{package,size,sites}/*.test.js'], exclude: CONSUMERS }),
      project({ name: 'consumer', include: CONSUMERS }),
    ],
  },
})
