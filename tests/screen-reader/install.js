import { spawnSync } from 'node:child_process'
import { canUseApt, findChromium, installFromDebian } from '../support/find-browser.js'

const PACKAGES = [
  'orca',
  'at-spi2-core',
  'dbus-daemon',
  'dbus-bin',
  'procps',
  'gsettings-desktop-schemas',
  'xvfb',
  'openbox',
  'xdotool',
]

const isInstalled = (name) =>
  `${spawnSync('dpkg-query', ['--show', '--showformat=${db:Status-Status}', name]).stdout}` ===
  'installed'

export default function installScreenReader() {
  findChromium()
  const missing = PACKAGES.filter((name) => !isInstalled(name))
  if (!missing.length) return
  if (!canUseApt())
    throw new Error(`The screen reader tests need these Debian packages: ${missing.join(', ')}`)
  installFromDebian(...missing)
}
