import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright'
import { repo, run } from '../../scripts/repo.js'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome']

/** The same engine without the browser around it, which takes about a third off a long suite. */
const SHELL = 'chromium-headless-shell'

export const onPath = (...names) =>
  names
    .flatMap((name) =>
      (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)),
    )
    .find(existsSync)

const canUseApt = () => process.getuid?.() === 0 && !!onPath('apt-get')

function installFromDebian(...packages) {
  console.log(`Running as root, so installing from Debian's packages: ${packages.join(', ')}`)
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
  run('apt-get', ['update', '-qq'], { env })
  run('apt-get', ['install', '-y', '-qq', ...packages], { env })
}

/** Installs the Debian packages that a suite lacks, or says which they are. */
export function installMissing(suite, missing) {
  if (!missing.length) return
  if (!canUseApt())
    throw new Error(`The ${suite} tests need these Debian packages: ${missing.join(', ')}`)
  installFromDebian(...missing)
}

/** Chromium from `CHROME_PATH` or the PATH; else from Debian when running as root; else from Playwright. */
export function findChromium() {
  const { CHROME_PATH } = process.env
  if (CHROME_PATH && !existsSync(CHROME_PATH))
    throw new Error(`CHROME_PATH is "${CHROME_PATH}", which does not exist`)
  const found = CHROME_PATH || onPath(...NAMES)
  if (found) return found
  if (canUseApt()) {
    installFromDebian('chromium', SHELL)
    return onPath(...NAMES)
  }
  if (!existsSync(chromium.executablePath())) {
    console.log('No Chromium was found, so installing the one from Playwright')
    run(process.execPath, [
      join(repo, 'tests/node_modules/playwright/cli.js'),
      'install',
      'chromium',
    ])
  }
  return chromium.executablePath()
}

export const launchOptions = (...args) => ({
  executablePath: findChromium(),
  args: [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-quic',
    '--disable-sync',
    ...args,
  ],
})

export function quickLaunchOptions() {
  const options = launchOptions()
  const shell = !process.env.CHROME_PATH && onPath(SHELL)
  return shell ? { ...options, executablePath: shell } : options
}

export const launchChromium = (...args) => chromium.launch(launchOptions(...args))
