import { playwright } from '@vitest/browser-playwright'

export const viewport = { width: 900, height: 800 }

export const providerWith = (launchOptions) =>
  playwright({
    launchOptions,
    contextOptions: { viewport, permissions: ['clipboard-read', 'clipboard-write'] },
  })
