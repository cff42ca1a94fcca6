// The released builds, made from git, share one storage with today's.
import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { build } from 'vite'
import { afterAll, onTestFinished, test } from 'vitest'
import { repo } from '../../scripts/repo.js'
import { BUILT } from '../support/build-page.js'
import { launchChromium } from '../support/find-browser.js'
import { serve } from '../support/serve.js'
import { scratch, shell, writeFiles } from '../support/shell.js'
import { eventually } from './remote.js'

const COMMITS = { 0.1: 'edff28f', 0.2: '272cd93' }
const folder = join(scratch, 'releases')

async function buildWith(release) {
  const commit = COMMITS[release]
  const root = writeFiles(join(folder, release), {
    'index.html': '<!doctype html><script type="module" src="./main.js"></script>',
    // A build generates the styles, which these tests do not need.
    'packages/gui/panel/css.generated.ts': 'export const CSS = ""',
  })
  copyFileSync(join(import.meta.dirname, 'releases-page.js'), join(root, 'main.js'))
  if (commit) await shell(`git archive ${commit} packages | tar -x -C "${root}"`, repo)
  const source = [{ find: /^tintkit\/(\w+)$/, replacement: join(root, 'packages/$1/public.ts') }]
  await build({
    root,
    base: './',
    configFile: false,
    logLevel: 'error',
    plugins: [vue()],
    resolve: { alias: commit ? source : BUILT },
    build: { minify: false },
  })
}

for (const release of [...Object.keys(COMMITS), 'today']) await buildWith(release)
const site = await serve(folder)
const browser = await launchChromium()
afterAll(() => Promise.all([site.close(), browser.close()]))

const FIRST = { speed: 1, size: 1, mode: 'a', kind: 'a', exposure: 1, gamma: 1 }
const EDITED = { speed: 7, size: 2, mode: 'b', exposure: 3, gamma: 4 }

/** Gives what opens a tab, in a browser with an empty storage. */
async function newBrowser() {
  const context = await browser.newContext()
  onTestFinished(() => context.close())
  return async (release, search = '') => {
    const page = await context.newPage()
    await page.goto(`${site.url}/${release}/dist/${search}`)
    /** Hiding a page makes every release save what it has. */
    const run = (code) => page.evaluate(`${code}; void dispatchEvent(new Event('pagehide'))`)
    return {
      run,
      edit: (values) => run(`edit(${JSON.stringify(values)})`),
      shows: (values) =>
        eventually(() => page.evaluate('[values(), store.problem]')).toEqual([
          { ...FIRST, ...values },
          undefined,
        ]),
      close: () => run('').then(() => page.close()),
    }
  }
}

test.each([
  ['0.1', 'today'],
  ['0.2', 'today'],
  ['today', '0.1'],
  ['today', '0.2'],
])('what %s saved opens whole in %s, with its presets', async (writer, reader) => {
  const open = await newBrowser()
  const first = await open(writer)
  const edited = { ...EDITED, kind: 'b' }
  await first.edit(edited)
  await first.run('store.presets.save("Mine")')
  await first.edit({ speed: 9 })
  await first.close()

  const second = await open(reader)
  await second.shows({ ...edited, speed: 9 })
  // The older releases take a saved value for the first value of a select from `options()`.
  await (reader === 'today' ? second.run('gui.reset()') : second.edit(FIRST))
  await second.shows({})
  await second.run('store.presets.load("Mine")')
  await second.shows(edited)
})

test.each(['0.1', '0.2'])('edits and resets made in %s between two visits count', async (older) => {
  const open = await newBrowser()
  const first = await open('today')
  await first.edit(EDITED)
  await first.close()

  const second = await open(older)
  await second.edit({ speed: 8, exposure: 1 })
  await second.run('store.presets.save("Old")')
  await second.edit({ gamma: 5 })
  await second.close()

  const expected = { ...EDITED, speed: 8, exposure: 1 }
  const third = await open('today')
  await third.shows({ ...expected, gamma: 5 })
  await third.run('store.presets.load("Old")')
  await third.shows(expected)
  await third.close()
  await (await open('today', '?fr')).shows(expected)
})

test.each(['0.1', '0.2'])('beside an open tab of %s, the later edit wins', async (older) => {
  const open = await newBrowser()
  const [old, today] = [await open(older), await open('today')]
  await today.edit({ speed: 3, size: 5 })
  if (older === '0.2') await old.shows({ speed: 3, size: 5 })
  await old.edit({ speed: 8 })
  await today.shows({ speed: 8, size: 5 })

  await today.edit({ speed: 4 })
  await old.edit({ gamma: 6, mode: 'b' })
  await today.shows({ speed: 4, size: 5, gamma: 6, mode: 'b' })
  await old.edit({ gamma: 1 })
  await today.shows({ speed: 4, size: 5, mode: 'b' })

  for (const tab of [old, today]) await tab.close()
  for (const release of ['today', '0.1', '0.2']) {
    const tab = await open(release)
    await tab.shows({ speed: 4, size: 5, mode: 'b' })
    await tab.close()
  }
})
