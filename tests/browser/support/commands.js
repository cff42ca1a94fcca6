// These run in Node, and give the tests in the browser a real mouse, keyboard and touch screen.

import { join } from 'node:path'
import { serve } from '../../support/serve.js'
import { scratch, writeFiles } from '../../support/shell.js'

let imageServer
const sessions = new WeakMap()

function devtools(page) {
  if (!sessions.has(page)) sessions.set(page, page.context().newCDPSession(page))
  return sessions.get(page)
}

export const commands = {
  mouse: ({ page }, action, ...args) => page.mouse[action](...args),
  keys: ({ page }, action, ...args) => page.keyboard[action](...args),
  media: ({ page }, options) => page.emulateMedia(options),
  devtools: async ({ page }, method, params) => (await devtools(page)).send(method, params),
  /** Presses Enter, and answers the file dialog that it opens. */
  async chooseFile({ page }, name, mimeType, bytes) {
    const dialog = page.waitForEvent('filechooser')
    // Playwright asks the browser for dialogs without waiting, so a round trip has to come first.
    await page.evaluate(() => {})
    await page.keyboard.press('Enter')
    await (await dialog).setFiles({ name, mimeType, buffer: Buffer.from(bytes) })
  },
  /** Gives the address of a teal image on an origin of its own. */
  async serveImage(_, headers) {
    const svg =
      '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><path fill="teal" d="M0 0h4v4H0z"/></svg>'
    imageServer = await serve(writeFiles(join(scratch, 'image'), { 'teal.svg': svg }), headers)
    return `${imageServer.url}/teal.svg`
  },
  /** On demand, since TypeScript is slow to load. */
  anatomy: async () =>
    (await import('../../../docs/.vitepress/reference/anatomy.js')).readAnatomy(),
  stopServing: () => imageServer.close(),
  capture: async ({ page }, clip) => (await page.screenshot({ clip })).toString('base64'),
}
