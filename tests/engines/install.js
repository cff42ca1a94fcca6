import { installMissing, onPath } from '../support/find-browser.js'

const PROGRAMS = {
  'firefox-esr': ['firefox-esr', 'firefox'],
  'webkit2gtk-driver': ['WebKitWebDriver'],
  xvfb: ['Xvfb'],
}

export default function installEngines() {
  const missing = Object.keys(PROGRAMS).filter((name) => !onPath(...PROGRAMS[name]))
  installMissing('engine', missing)
}
