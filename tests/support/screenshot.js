// Makes the README's picture from the playground's gallery: `npm run screenshot`.
import { join } from 'node:path'
import { createServer } from 'vite'
import { repo } from '../../scripts/repo.js'
import { launchChromium } from './find-browser.js'

/** Designs, by their name in the registry. */
const SHOWN = ['photo-editor', 'painter', 'palette-wheel', 'phone']

const server = await createServer({
  root: join(repo, 'playground'),
  server: { port: 0 },
  logLevel: 'warn',
})
await server.listen()
const browser = await launchChromium()
const page = await browser.newPage({
  viewport: { width: 1400, height: 800 },
  deviceScaleFactor: 2,
})
await page.goto(`${server.resolvedUrls.local[0]}?page=gallery`, { waitUntil: 'networkidle' })

const row = page.locator('main > div')
await row.evaluate((element, shown) => {
  element.replaceChildren(...shown.map((name) => element.querySelector(`#${name} .shadcn-app`)))
  element.style.cssText = `position: fixed; inset: 0 0 auto; justify-content: center;
    align-items: center; padding: 40px 0; background: #f1eef6`
}, SHOWN)
await page.waitForTimeout(200)
await row.screenshot({ path: join(repo, 'docs/public/screenshot.png') })
await browser.close()
await server.close()
