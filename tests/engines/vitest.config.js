import { defineConfig } from 'vitest/config'
import { patience } from '../support/patience.js'

export default defineConfig({
  test: {
    include: ['engines/*.test.js'],
    globalSetup: ['support/build-package.js', 'engines/install.js'],
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: patience,
  },
})
