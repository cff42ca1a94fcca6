import { expect, onTestFinished } from 'vitest'
import { page } from 'vitest/browser'
import { frame, shifted, touch, useTouchScreen } from './input.js'

/** Gives the window this size, for the rest of the test. */
export async function resize(width, height) {
  onTestFinished(() => page.viewport(900, 800))
  await page.viewport(width, height)
  await expect.poll(() => [innerWidth, innerHeight]).toEqual([width, height])
  await frame()
}

export const usePhone = (width, height) => resize(width, height).then(useTouchScreen)

export const tap = (point) => touch('touchStart', point).then(() => touch('touchEnd'))

export async function swipe(from, dx, dy) {
  await touch('touchStart', from)
  for (const share of [0.3, 0.6, 1]) await touch('touchMove', shifted(from, dx * share, dy * share))
  // The finger rests before it lifts: the next tap would only stop a fling.
  for (let rest = 0; rest < 8; rest++) await frame()
  await touch('touchEnd')
}
