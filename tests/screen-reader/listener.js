// Someone at the keyboard, who presses a key and listens until Orca has said all that follows from it.
import { once } from 'node:events'
import { expect } from 'vitest'
import { WebSocketServer } from 'ws'
import { openChromium } from './chromium.js'
import { eventually } from './desktop.js'
import { startOrca } from './orca.js'

const MARK = /^Mark (\d+)\.?$/
/** What Orca says of its own modes and of the way out of a group, whatever the page is. */
const ASIDE = /^(Focus mode|Browse mode|form|leaving \w+)\.?$/

const inTime = () => ({ signal: AbortSignal.timeout(60_000) })

async function openPage(desktop, url) {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 })
  try {
    await once(server, 'listening')
    openChromium(desktop, `${url}/?port=${server.address().port}`)
    return (await once(server, 'connection', inTime()))[0]
  } finally {
    server.close()
  }
}

/** Opens a scene, with the focus on the button before it. */
export async function startListener(desktop, url, scene) {
  await desktop.boot()
  const spoken = await startOrca(desktop)
  const page = await openPage(desktop, url)

  async function tell(command, argument) {
    page.send(JSON.stringify([command, argument]))
    const [reply] = await once(page, 'message', inTime())
    const error = JSON.parse(reply)
    if (error) throw new Error(`The page threw: ${error}`)
  }

  const heard = () => spoken.filter((text) => !MARK.test(text) && !ASIDE.test(text)).join(' ')

  let marks = 0

  /**
   * Silence cannot be waited for. So the page puts a mark in a live region, which reaches Orca
   * behind all that happened before. Orca drops events in a flood, so a lost mark is sent again.
   */
  const catchUp = () =>
    eventually(async () => {
      const mark = ++marks
      await tell('mark', `Mark ${mark}`)
      const isMark = (text) => +text.match(MARK)?.[1] === mark
      await eventually(() => expect(spoken.some(isMark), 'Orca read the mark').toBe(true), 5000)
    })

  /** Checks all that is said after an action: a string has to be the whole of it. */
  async function listen(act, speech) {
    const check = () =>
      typeof speech === 'string' ? expect(heard()).toBe(speech) : expect(heard()).toMatch(speech)
    spoken.length = 0
    await act()
    await eventually(check, 20_000)
    await catchUp()
    check()
  }

  const xdotool = (...args) => desktop.run('xdotool', ...args)

  // Orca reads no live region until it takes the page for loaded.
  await catchUp()
  await tell('focusStart')
  await catchUp()
  await tell('show', scene)
  await catchUp()

  return {
    /** `key` is as X names it. */
    press: (key, speech) => listen(() => xdotool('key', key), speech),
    /** Lets go only once Orca has caught up, as a finger is slower than xdotool. */
    hold: (key, speech) =>
      listen(async () => {
        await xdotool('keydown', key)
        await catchUp()
        await xdotool('keyup', key)
      }, speech),
    /** Replaces the focused field's text. What Orca says of the selection is not checked. */
    async type(text) {
      await xdotool('key', 'ctrl+a', 'type', text)
      await eventually(() => tell('expectText', text))
      await catchUp()
    },
  }
}
