import { afterEach, expect } from 'vitest'
import { hasInjectionContext } from 'vue'

// A setup that throws past Vue leaves its component current, for every file that follows.
afterEach(() => expect(hasInjectionContext(), 'a component is still current').toBe(false))
