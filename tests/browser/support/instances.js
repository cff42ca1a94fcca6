// A browser has one clipboard, so files run side by side in browsers of their own.
import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'

const BROWSERS = 3

/** It tests warnings that a page gives only once, so no file may come before it. */
const ALONE = 'missing-css.test.js'

/** How many times longer these take than their size suggests. */
const SLOWNESS = { 'edit-model.test.js': 7, 'renders.test.js': 4 }

const folder = join(import.meta.dirname, '..')
const weightOf = (file) => statSync(join(folder, file)).size * (SLOWNESS[file] ?? 1)
const loadOf = (share) => share.reduce((sum, file) => sum + weightOf(file), 0)

// Heaviest first, each to the browser that has least to do so far.
const shares = Array.from({ length: BROWSERS }, () => [])
readdirSync(folder)
  .filter((file) => file.endsWith('.test.js') && file !== ALONE)
  .sort((one, other) => weightOf(other) - weightOf(one))
  .forEach((file) => shares.sort((one, other) => loadOf(one) - loadOf(other))[0].push(file))

export const instances = [...shares, [ALONE]].map((share, index) => ({
  browser: 'chromium',
  name: `chromium ${index + 1}`,
  include: share.map((file) => `browser/${file}`),
}))
