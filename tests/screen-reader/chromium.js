import { join } from 'node:path'
import { launchOptions } from '../support/find-browser.js'

/** Opens an address in a window on the desktop. No driver is attached: keys come from X. */
export function openChromium({ home, start }, url) {
  const { executablePath, args } = launchOptions(
    '--no-sandbox',
    '--no-first-run',
    '--disable-gpu',
    '--disable-dev-shm-usage',
    '--password-store=basic',
    '--force-renderer-accessibility',
    '--start-maximized',
    `--user-data-dir=${join(home, 'chromium')}`,
    `--app=${url}`,
  )
  start(executablePath, ...args)
}
