import { expect } from 'vitest'
import { click, frame } from '../../browser/support/input.js'
import { mountTemplate } from '../../browser/support/mount.js'

export const find = (selector) => document.querySelector(selector)

/** Searches the whole page, since dialogs are teleported. */
export const part = (name, within = document) => within.querySelector(`[data-part="${name}"]`)

export const textField = (within = document) => within.querySelector('input[data-channel=text]')

/** Whether a press in the middle of an element would hit it. */
export function isReachable(element) {
  if (!element) return false
  const { x, y, width, height } = element.getBoundingClientRect()
  return element.contains(document.elementFromPoint(x + width / 2, y + height / 2))
}

/** Waits until the libraries' transitions have ended. */
export async function settle() {
  await frame()
  await frame()
  const ending = document
    .getAnimations()
    .filter(({ effect }) => effect.getComputedTiming().endTime < 1000)
  await Promise.allSettled(ending.map(({ finished }) => finished))
  await frame()
}

export async function openPopover(within) {
  await click(part('trigger', within))
  await expect.poll(() => part('popover')).toBeTruthy()
  await frame()
}

/** Mounts a template in a library's app. `state.dark` is there for its theme. */
export async function mountIn({ plugins, stubs, app = (content) => content }, template, options) {
  const mounted = mountTemplate(app(template), {
    value: '#3380CC',
    props: { format: 'hex' },
    ...options,
    data: { dark: false, ...options?.data },
    global: { plugins, stubs: { transition: false, 'transition-group': false, ...stubs } },
  })
  await settle()
  return mounted
}

/** A plugin that registers a library's components. */
export const registering = (components) => (app) =>
  Object.entries(components).forEach(([name, component]) => app.component(name, component))
