import { spawnSync } from 'node:child_process'
import { findChromium, installMissing } from '../support/find-browser.js'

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
  installMissing('screen reader', missing)
}
