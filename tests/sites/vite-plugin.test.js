import { readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { connect, createServer as createTcpServer } from 'node:net'
import { join } from 'node:path'
import { build, createLogger, createServer } from 'vite'
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import WebSocket from 'ws'
import tintkit from '../../dist/integrations/vite.js'
import { BUILT } from '../support/build-page.js'
import { launchChromium } from '../support/find-browser.js'
import { freePort } from '../support/serve.js'
import { scratch, writeFiles } from '../support/shell.js'
import { enter, eventually, fieldOf, shownIn, valueIn } from './remote.js'

const root = writeFiles(join(scratch, 'vite-plugin'), {
  'index.html': '<!doctype html><body><script type="module" src="./main.js"></script>',
  'main.js': readFileSync(join(import.meta.dirname, 'detach-page.js'), 'utf8'),
})
const file = join(root, 'saved/controls.json')
const savedValues = () => eventually(async () => JSON.parse(readFileSync(file, 'utf8')).values)
const logged = []
const note = (text) => logged.push(text)
const config = () => ({
  root,
  base: '/app/',
  configFile: false,
  cacheDir: join(root, '.cache'),
  customLogger: { ...createLogger('silent'), info: note, error: note },
  resolve: { alias: BUILT },
  plugins: [tintkit({ file: 'saved/controls.json', relay: true })],
})
let browser, server, port, link, token

beforeAll(async () => {
  port = await freePort()
  server = await (await createServer({ ...config(), server: { host: '127.0.0.1', port } })).listen()
  server.printUrls()
  ;[link, token] = /http\S+#tintkit-token=(\w+)/.exec(logged.join('\n'))
  browser = await launchChromium()
})
beforeEach(() => rmSync(join(root, 'saved'), { recursive: true, force: true }))
afterAll(() => Promise.all([browser.close(), server.close()]))

/** Each page has a browser context of its own, as another device would. */
async function open(url = `http://127.0.0.1:${port}/app/`) {
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  await page.goto(url)
  return page
}

/** A client of the dev server that sends what it likes. `ask` gives the next answer. */
async function openSocket(headers) {
  const socket = new WebSocket(`ws://127.0.0.1:${port}/app/`, 'vite-hmr', { headers })
  onTestFinished(() => socket.close())
  const next = () =>
    new Promise((resolve) => socket.once('message', (text) => resolve(JSON.parse(text))))
  await next()
  return (event, data) => {
    socket.send(JSON.stringify({ type: 'custom', event: `tintkit:${event}`, data }))
    return next().then((answer) => answer.data)
  }
}

/** A way to the dev server that can be cut. */
async function openCable() {
  const sockets = []
  const cable = { isCut: false, port: await freePort() }
  const proxy = createTcpServer((near) => {
    if (cable.isCut) return near.destroy()
    const far = connect(port, '127.0.0.1')
    sockets.push(near, far)
    near
      .on('error', () => {})
      .pipe(far)
      .on('error', () => {})
      .pipe(near)
  }).listen(cable.port, '127.0.0.1')
  cable.cut = () => {
    cable.isCut = true
    for (const socket of sockets.splice(0)) socket.destroy()
  }
  onTestFinished(() => (cable.cut(), proxy.close()))
  return cable
}

test('another device edits the page; commits are saved, and loaded at the next start', async () => {
  writeFiles(root, { 'saved/controls.json': { version: 1, values: { elsewhere: 1 } } })
  const [page, panel] = [await open(), await open(link)]
  await enter(panel, 'speed', '4')
  await panel.getByText('flash').click()
  await eventually(() => page.evaluate('[speed.value, flashes]')).toEqual([4, 1])
  await page.evaluate('store.find("Light.tint").edit("blue")')
  await shownIn(panel, 'Light.tint').toBe('#0000ff')
  await savedValues().toEqual({ elsewhere: 1, speed: 4 })
  expect(readdirSync(join(root, 'saved'))).toEqual(['controls.json'])
  await page.reload()
  await valueIn(page, 'speed').toBe(4)
  await shownIn(panel, 'Light.tint').toBe('#ff0000')
  await page.evaluate('store.reset()')
  await savedValues().toEqual({ speed: 1 })
  await page.evaluate('store.undo()')
  await savedValues().toEqual({ elsewhere: 1, speed: 4 })
})

test.each(['panel', 'page'])(
  'when the %s loses its connection, the panel waits and then catches up',
  async (side) => {
    const cable = await openCable()
    const through = (url, who) => (who === side ? url.replace(port, cable.port) : url)
    const page = await open(through(`http://127.0.0.1:${port}/app/`, 'page'))
    const panel = await open(through(link, 'panel'))
    await enter(panel, 'speed', '3')
    await savedValues().toEqual({ speed: 3 })
    cable.cut()
    await eventually(() => fieldOf(panel, 'speed').isDisabled()).toBe(true)
    await page.evaluate('speed.value = 5')
    cable.isCut = false
    // Vite reloads the side that was cut off, so the page starts from the file again.
    await eventually(() => fieldOf(panel, 'speed').isDisabled({ timeout: 500 })).toBe(false)
    await shownIn(panel, 'speed').toBe(side === 'page' ? '3' : '5')
    await enter(panel, 'speed', '2')
    await valueIn(page, 'speed').toBe(2)
  },
)

test.each(['{"version":1,', '{"version":2,"values":{}}', '[]'])(
  'the file %s is reported and left alone',
  async (text) => {
    writeFiles(root, { 'saved/controls.json': text })
    logged.length = 0
    const ask = await openSocket()
    expect(await ask('save', { token, values: { speed: 2 } })).toContain(
      'controls.json is left as it is',
    )
    const page = await open()
    await eventually(() => page.evaluate('store.problem')).toContain(
      'controls.json is left as it is',
    )
    expect([readFileSync(file, 'utf8'), logged.join()]).toEqual([
      text,
      expect.stringContaining('left as it is'),
    ])
  },
)

test('a message without the token, malformed or too large is refused', async () => {
  const page = await open()
  const ask = await openSocket()
  const message = { version: 1, type: 'action', action: 'edit', path: 'speed', saved: 9 }
  const good = { token, role: 'panel', message }
  for (const [event, data, reason] of [
    ['relay', { ...good, token: undefined }, 'token'],
    ['relay', { ...good, token: 'f'.repeat(32) }, 'token'],
    ['relay', null, 'malformed'],
    ['relay', { ...good, message: 'text' }, 'malformed'],
    ['relay', { ...good, role: 'other' }, 'malformed'],
    ['relay', { ...good, message: { ...message, more: 'x'.repeat(1_000_000) } }, 'over 1 MB'],
    ['save', { values: { speed: 9 } }, 'token'],
    ['save', { token, values: [] }, 'malformed'],
    ['save', { token, values: {}, properties: { Speed: 1 } }, 'malformed'],
    [
      'save',
      { token, values: { a: JSON.parse('['.repeat(31) + ']'.repeat(31)) } },
      'over 32 levels',
    ],
  ])
    expect(await ask(event, data)).toContain(reason)
  await valueIn(page, 'speed').toBe(1)
  expect(() => readFileSync(file)).toThrow('ENOENT')

  const panel = await open(link.replace(token, 'old'))
  await eventually(() => panel.getByRole('alert').textContent()).toContain('token')
})

test('the browser does not choose the file, and only this machine is told the token', async () => {
  const [local, forwarded] = [
    await openSocket(),
    await openSocket({ 'x-forwarded-for': '192.0.2.1' }),
  ]
  expect([(await local('load')).token, (await forwarded('load')).token]).toEqual([token, undefined])
  writeFileSync(join(root, 'other.json'), '')
  local('save', { token, file: '../other.json', path: '../other.json', values: { a: 1 } })
  await savedValues().toEqual({ a: 1 })

  // With these, a controller finds its value under a new name.
  local('save', { token, values: { A: 2 }, properties: { A: 'a' } })
  await savedValues().toEqual({ a: 1, A: 2 })
  expect(JSON.parse(readFileSync(file, 'utf8')).properties).toEqual({ A: 'a' })
  expect(readFileSync(join(root, 'other.json'), 'utf8')).toBe('')
})

test('an app that imports the file is not reloaded by a save', async () => {
  const own = writeFiles(join(scratch, 'vite-plugin-import'), {
    'index.html': '<body><script type="module" src="./main.js"></script>',
    'main.js': `import './saved/controls.json'\n${readFileSync(join(root, 'main.js'), 'utf8')}`,
    'saved/controls.json': { version: 1, values: {} },
  })
  const options = {
    root: own,
    cacheDir: join(own, '.cache'),
    server: { host: '127.0.0.1', port: await freePort() },
  }
  const other = await (await createServer({ ...config(), ...options })).listen()
  onTestFinished(() => other.close())
  const page = await open(other.resolvedUrls.local[0])
  await page.waitForLoadState('networkidle')
  const noticed = vi.fn()
  other.watcher.on('change', noticed)
  await page.evaluate('flashes = 7, store.find("speed").edit(2), store.find("speed").commit()')
  await eventually(async () => noticed.mock.calls.length).toBeGreaterThan(0)
  await page.waitForTimeout(1000)
  expect(await page.evaluate('flashes')).toBe(7)
})

test('nothing of it reaches a production build', async () => {
  vi.stubEnv('NODE_ENV', 'production')
  onTestFinished(() => vi.unstubAllEnvs())
  const { output } = await build({ ...config(), logLevel: 'silent', build: { write: false } })
  const all = output.map(({ code, source }) => code ?? source).join()
  expect(all).toContain('BroadcastChannel')
  expect(all.match(/tintkit:(save|load|welcome|relay)|tintkit-token|__tintkit/g)).toBeNull()
})
