import 'tintkit/style.css'
import 'tintkit/controls.css'
import { disableAutoUnmount, enableAutoUnmount } from '@vue/test-utils'
import { afterEach, beforeEach, expect, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { takeWarnings, warnings } from './warnings.js'

beforeEach(() => {
  document.body.style.margin = '40px'
  // A page with both schemes, so that emulating a dark system shows the dark look.
  document.documentElement.style.colorScheme = 'light dark'
  for (const level of ['warn', 'error'])
    vi.spyOn(console, level).mockImplementation((message) => warnings.push(`${message}`))
})

afterEach(async () => {
  vi.useRealTimers()
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
  document.body.replaceChildren()
  for (const name of ['dir', 'class']) document.documentElement.removeAttribute(name)
  localStorage.clear()
  scrollTo(0, 0)
  await Promise.all([
    commands.mouse('up'),
    commands.devtools('Emulation.setEmulatedMedia', { features: [] }),
    commands.media({ colorScheme: null, forcedColors: null, reducedMotion: null }),
  ])
  const unexpected = takeWarnings()
  expect(unexpected, unexpected[0]).toEqual([])
})

// This runs before each file, and the files share a page.
disableAutoUnmount()
enableAutoUnmount(afterEach)
