import { expect } from 'vitest'
import { click, frame } from './input.js'

/** Opens a popover or a field by its trigger, and waits for content that loads on demand. */
export async function openPopover({ part }) {
  await click(part('trigger'))
  await expect.poll(() => part('popover')).toBeTruthy()
  await frame()
}

export function expectFullyInView(element) {
  const { left, top, right, bottom } = element.getBoundingClientRect()
  expect(Math.min(left, top, innerWidth - right, innerHeight - bottom)).toBeGreaterThanOrEqual(0)
  for (const [x, y] of [
    [left + 20, top + 5],
    [right - 20, bottom - 5],
  ])
    expect(element.contains(document.elementFromPoint(x, y))).toBe(true)
}
