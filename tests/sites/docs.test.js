import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { readApi, undescribed } from '../../scripts/api.js'
import { repo } from '../../scripts/repo.js'
import { dragToWhite, expectAccessible, useChromium } from '../support/pages.js'
import { serve } from '../support/serve.js'
import { scratch, shell, writeFiles } from '../support/shell.js'

const open = useChromium()
const folder = join(scratch, 'docs')
await shell(`npm run build -- --outDir "${folder}"`, join(repo, 'docs'))
const site = await serve(folder)
afterAll(site.close)

const pages = readdirSync(folder, { recursive: true }).filter(
  (file) => file.endsWith('.html') && file !== '404.html',
)
const htmlOf = (page) => readFileSync(join(folder, page), 'utf8')
const OUR_CONTENT = '.VPContent .vp-doc, .VPHome'

/** Opens a page, and waits until it has hydrated: the layout sets this class as it mounts. */
async function visit(path, options) {
  const page = await open(`${site.url}/${path}`, options)
  await page.waitForSelector('html.light')
  return page
}

test.each(pages)(
  '%s hydrates cleanly, passes axe in light and dark, and fits a phone',
  async (path) => {
    const page = await visit(path, {
      viewport: { width: 360, height: 740 },
      reducedMotion: 'reduce',
    })
    await page.evaluate(() =>
      document.querySelectorAll('details').forEach((details) => (details.open = true)),
    )
    await expectAccessible(page, OUR_CONTENT)
    await page.emulateMedia({ colorScheme: 'dark' })
    await page.waitForSelector('html.dark')
    await expectAccessible(page, OUR_CONTENT)
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
  },
)

test('every link leads to a page and to a heading on it', () => {
  const links = pages.flatMap((page) =>
    [...htmlOf(page).matchAll(/<a [^>]*href="(?!https?:|data:)([^"]+)"/g)].map(
      ([, href]) => new URL(href, `${site.url}/${page}`),
    ),
  )
  const isAlive = ({ pathname, hash }) => {
    const page = pathname.replace(/\/$/, '/index.html').slice(1)
    return pages.includes(page) && (!hash || htmlOf(page).includes(`id="${hash.slice(1)}"`))
  }
  expect(links.length).toBeGreaterThan(100)
  expect(links.filter((link) => !isAlive(link)).map(String)).toEqual([])
})

test('every page is in the sidebar', () => {
  const sidebar = htmlOf('guide/styling.html').match(/<aside class="VPSidebar"[^]*?<\/aside>/)[0]
  const missing = pages.filter((page) => !sidebar.includes(`"/${page.replace('index.html', '')}"`))
  expect(missing.sort()).toEqual(['gallery.html', 'index.html', 'playground.html'])
})

test('a page loads only the demos that it shows', async () => {
  async function scriptsOf(path) {
    const page = await visit(path)
    const urls = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => name),
    )
    // The pages' own chunks are prefetched, and hold their text.
    const shared = urls.filter(
      (url) =>
        url.includes('/chunks/') ||
        url.includes(`/${path.replace('/', '_').replace('.html', '.md')}`),
    )
    return shared.map((url) => htmlOf(new URL(url).pathname)).join()
  }
  const [PICKER, ACORN] = ['ColorPickerRoot', 'ecmaVersion']
  const found = async (path) => {
    const scripts = await scriptsOf(path)
    return [PICKER, ACORN].filter((mark) => scripts.includes(mark))
  }
  expect(await found('guide/limits.html')).toEqual([])
  expect(await found('parts/sliders.html')).toEqual([PICKER])
  expect(await found('controls/comments.html')).toContain(ACORN)
})

test.each([
  ['api/picker.html', '.vp-doc'],
  ['parts/ready-made.html', '.reference'],
])('%s gives its descriptions most of a table’s width', async (path, tables) => {
  const page = await visit(path)
  const shares = await page
    .locator(`${tables} th:last-child`)
    .evaluateAll((all) => all.map((each) => each.offsetWidth / each.closest('table').offsetWidth))
  expect(Math.min(...shares)).toBeGreaterThan(0.6)
})

test('the front page’s picker recolors the site', async () => {
  const page = await visit('')
  const brand = () =>
    page
      .locator('.VPButton.brand')
      .evaluate((button) => getComputedStyle(button).getPropertyValue('--vp-c-brand-3'))
  const before = await brand()
  await dragToWhite(page)
  expect(await brand()).not.toBe(before)
})

test('the controls demos redraw the sketch, edit the site, and write back to the source', async () => {
  const page = await visit('controls/')
  const enter = async (name, text) => {
    await page.getByRole('spinbutton', { name }).fill(text)
    await page.keyboard.press('Enter')
  }
  const picture = () => page.locator('.sketch canvas').evaluate((canvas) => canvas.toDataURL())
  const before = await picture()
  await enter('seeds', '100')
  expect(await picture()).not.toBe(before)

  const hue = () =>
    page.evaluate(() => getComputedStyle(document.body).getPropertyValue('--brand-hue'))
  await page.click('.VPSidebar a[href*=css-variables]')
  await enter('Hue', '140')
  expect(await hue()).toBe('140')

  await page.click('.VPSidebar a[href*=comments]')
  await enter('Radius', '31')
  expect(await hue()).toBe('317')
  expect(await page.getByLabel('Source').inputValue()).toContain('default: 31')
  expect(await page.locator('.card').evaluate((card) => getComputedStyle(card).borderRadius)).toBe(
    '31px',
  )
  await page.getByLabel('Source').fill('/** @controls { a: b } */')
  expect(await page.getByRole('alert').textContent()).toContain('line 1, column 20')
})

test('search finds a generated page', async () => {
  const page = await visit('')
  await page.getByRole('button', { name: 'Search' }).click()
  // The box loads on demand, and keys pressed before then are lost.
  await page.getByRole('searchbox').fill('explainColor')
  await expect
    .poll(() => page.locator('.VPLocalSearchBox .result').first().getAttribute('href'))
    .toBe('/api/color.html#explaincolor')
})

test('the reference has props, defaults, events, slots and exposed values', () => {
  const root = htmlOf('parts/root.html').split('id="colorpickerroot"')[1].split('<h2')[0]
  for (const text of ['defaultValue', '#B63DDAFF', 'valueCommit', 'The parts.', 'as writable refs'])
    expect(root).toContain(text)
})

test.each(pages.filter((page) => page.startsWith('parts/')))(
  '%s has a demo, its anatomy and then the tables',
  (page) => {
    const marks = [
      'class="frame',
      'id="anatomy"',
      '>Prop<',
      '>Attribute<',
      '>Theme slots<',
      '>Key<',
    ]
    const places = marks.map((mark) => htmlOf(page).indexOf(mark))
    expect(places).not.toContain(-1)
    expect(places).toEqual(places.toSorted((one, other) => one - other))
  },
)

test('llms.txt lists a Markdown copy of each page, with its tables and files', () => {
  const copies = pages.map((page) => page.replace(/(\/index)?\.html$/, '.md'))
  const linksOf = (file) => [...htmlOf(file).matchAll(/\]\(\/?([^)#:]+)[)#]/g)].map(([, to]) => to)
  expect([...new Set([...linksOf('llms.txt'), 'index.md'])].sort()).toEqual(copies.sort())
  for (const copy of copies) {
    expect(htmlOf(copy), copy).not.toMatch(/<<<|<Demo|<Reference/)
    expect(copies, copy).toEqual(expect.arrayContaining(linksOf(copy)))
  }

  const included = [
    'playground/src/demos/ReadyMade.vue',
    'packages/picker/ready/panel/ColorPickerPanel.vue',
  ]
  const tables = ['| `clearable` |', '`data-plain`', '| Alt + Down |']
  for (const text of [...tables, ...included.map((file) => readFileSync(join(repo, file), 'utf8'))])
    expect(htmlOf('parts/ready-made.md')).toContain(text)
})

test('what has no description is found', () => {
  const fixture = writeFiles(join(scratch, 'undescribed'), {
    'tsconfig.json': { extends: join(repo, 'tsconfig.json'), include: ['.'] },
    'entry.ts': `import { definePart } from '../../../packages/primitives'
      export const bare = 1
      /** Described. */
      export const Part = definePart<{ size: number }, { done: [] }>({} as never)`,
  })
  const api = readApi(
    [{ name: 'fixture', file: join(fixture, 'entry.ts') }],
    join(fixture, 'tsconfig.json'),
  )
  expect(undescribed(api)).toEqual(['fixture: Part.size', 'fixture: Part.done', 'fixture: bare'])
})
