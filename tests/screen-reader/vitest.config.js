import { defineConfig } from 'vitest/config'

const MINUTES = 60_000

export default defineConfig({
  test: {
    include: ['screen-reader/*.test.js'],
    globalSetup: ['screen-reader/install.js'],
    // Orca runs once for each user.
    fileParallelism: false,
    // Orca reads the page while it changes, and may lose an event.
    retry: 1,
    testTimeout: 5 * MINUTES,
    hookTimeout: 15 * MINUTES,
  },
})
