// Measures a page in every bundler, and writes the table into the docs. The package must be built.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { format, resolveConfig } from 'prettier'
import { repo } from '../../scripts/repo.js'
import { launchChromium } from '../support/find-browser.js'
import { measurePages, tableOf } from './page-sizes.js'

const filepath = join(repo, 'docs/performance.md')
const TABLE = /^\| Bundler .*(\n\|.*)+/m

const browser = await launchChromium()
const table = tableOf(await measurePages(browser).finally(() => browser.close()))
console.log(table)

const page = readFileSync(filepath, 'utf8')
if (!TABLE.test(page)) throw new Error(`${filepath} has no table that starts with "Bundler"`)
const options = { ...(await resolveConfig(filepath)), filepath }
writeFileSync(filepath, await format(page.replace(TABLE, table), options))
