import { expect } from 'vitest'

/** The content of a panel's drawers loads on demand. */
export const drawerLoaded = () =>
  expect.poll(() => document.querySelector('[id$=-drawer] button')).toBeTruthy()
