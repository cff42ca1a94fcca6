import { cpSync, existsSync, mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createServer } from 'vite'
import { afterAll, beforeAll, expect, inject, onTestFinished, test } from 'vitest'
import { repo } from '../../scripts/repo.js'
import { launchChromium } from '../support/find-browser.js'
import { dragToWhite, useChromium } from '../support/pages.js'
import { freePort, serve } from '../support/serve.js'
import { shell, writeFiles } from '../support/shell.js'
import { INSTALL, pinned, readJson } from './install.js'

const open = useChromium()
const outside = mkdtempSync(join(tmpdir(), 'tintkit-'))
const app = join(outside, 'app')
const PANEL = 'packages/picker/ready/panel/ColorPickerPanel.vue'

const entries = Object.entries(readJson(repo, 'package.json').exports)
  .filter(([, target]) => target.types)
  .map(([path]) => path.replace('.', 'tintkit'))
  .concat('tintkit/locales/pt-BR', 'tintkit/components/ColorPickerField')

/** The HTML example under a heading of a guide. */
const exampleOf = (page, heading) =>
  /```html\n([^]+?)```/.exec(
    readFileSync(join(repo, `docs/guide/${page}.md`), 'utf8').split(`# ${heading}\n`)[1],
  )[1]

async function openFolder(folder, path = '') {
  const server = await serve(folder)
  onTestFinished(server.close)
  return open(server.url + path)
}

beforeAll(async () => {
  cpSync(join(repo, 'tests/package/released/app'), app, { recursive: true })
  cpSync(join(repo, 'tests/package/released/app-0.2'), join(app, 'second'), { recursive: true })
  cpSync(join(repo, 'tests/package/type-checks'), join(app, 'type-checks'), { recursive: true })
  writeFiles(app, {
    // The docs invite users to copy the panel, and to change only where it imports from.
    'type-checks/CopiedPanel.vue': readFileSync(join(repo, PANEL), 'utf8')
      .replace("from '../../../primitives'", "from 'tintkit/primitives'")
      .replace(/from '\.[^']*'/g, "from 'tintkit'"),
    'type-checks/tsconfig.json': {
      extends: '../tsconfig.json',
      vueCompilerOptions: { strictTemplates: true, dataAttributes: ['data-*'] },
      include: ['.'],
    },
    'second/tsconfig.json': { extends: '../tsconfig.json', include: ['src'] },
    'package.json': { type: 'module' },
    'tsconfig.json': {
      compilerOptions: {
        strict: true,
        noEmit: true,
        target: 'ES2022',
        module: 'ESNext',
        moduleResolution: 'bundler',
        skipLibCheck: true,
      },
      include: ['src'],
    },
    'entries.ts': entries.map((entry, i) => `export * as entry${i} from '${entry}'`).join('\n'),
  })
  const tools = [
    'vue',
    'vite',
    '@vitejs/plugin-vue',
    'typescript',
    'vue-tsc',
    'tailwindcss',
    '@tailwindcss/vite',
    'unplugin-vue-components',
  ]
  await shell(`${INSTALL} "${inject('tarball')}" ${tools.map(pinned).join(' ')}`, app)
})

afterAll(() => rmSync(outside, { recursive: true, force: true }))

test('the released app type-checks, and its mistakes are caught', async () => {
  expect(await shell('npx vue-tsc', app)).toBe('')
})

test('misspelled events are caught, and a copy of the panel type-checks', async () => {
  expect(await shell('npx vue-tsc --project type-checks', app)).toBe('')
})

test('the declarations hold up under Node resolution, with no library check skipped', async () => {
  expect(
    await shell('npx tsc --noEmit --strict --target ES2022 --module nodenext entries.ts', app),
  ).toBe('')
})

test('the released app builds, and its picker drags', async () => {
  await shell('npx vite build', app)
  const page = await openFolder(join(app, 'dist'))
  expect(
    await page.locator('[data-part=root]').evaluate((root) => getComputedStyle(root).padding),
  ).toBe('32px')
  await dragToWhite(page)
  expect(await page.textContent('output')).toBe('#FFFFFFFF 255')
  await page.click('#orange')
  expect(await page.getByLabel('Green').inputValue()).toBe('105')
})

test('the app of 0.2.0 type-checks and builds, and its fields, formats and fill work', async () => {
  expect(await shell('npx vue-tsc --project second', app)).toBe('')
  await shell('npx vite build second', app)
  const page = await openFolder(join(app, 'second/dist'))
  for (const id of ['accent', 'number', 'android', 'paint']) {
    await page.fill(`#${id}`, 'rgb(255, 0, 0)')
    await page.press(`#${id}`, 'Enter')
  }
  await page.getByRole('button', { name: 'Umkehren' }).click()
  await page.click('#save')
  expect(await page.textContent('#models')).toBe('[16711680,50,{"id":7,"css":"#FF0000"},"!R"]')
  expect(await page.textContent('#submitted')).toBe(
    'rgb(255 0 0)|#FFFF0000|linear-gradient(90deg, blue 0%, red 100%)',
  )
})

test.each(entries)('%s imports in plain Node', async (entry) => {
  const count = await shell(
    `node -e "import('${entry}').then((m) => process.stdout.write('' + Object.keys(m).length))"`,
    app,
  )
  expect(+count).toBeGreaterThan(0)
})

test('the script tag example of the docs works', async () => {
  const html = exampleOf('getting-started', 'A script tag').replace(
    '</div>',
    '<color-picker-root><color-picker-input-rgb /></color-picker-root></div>',
  )
  const folder = writeFiles(join(outside, 'plain'), { 'index.html': `<!doctype html>${html}` })
  for (const file of [
    'vue/dist/vue.global.prod.js',
    'tintkit/dist/tintkit.global.js',
    'tintkit/dist/style.css',
  ]) {
    cpSync(join(app, 'node_modules', file), join(folder, file.split('/').at(-1)))
  }
  const page = await openFolder(folder)
  await dragToWhite(page)
  expect(await page.getByLabel('Color value').inputValue()).toBe('#FFFFFFFF')
  expect(await page.getByLabel('Green').inputValue()).toBe('61')
})

test('the import map of the docs loads every root, with no `process`', async () => {
  const more = `<div id="more"></div><script type="module">
    import { createApp, h } from 'vue'
    import { ColorPickerRoot } from 'tintkit'
    import { GradientPickerRoot } from '/node_modules/tintkit/dist/gradient/public.js'
    import { ControlsPanel } from '/node_modules/tintkit/dist/controls/public.js'
    const props = { modelValue: 'unreadable', onInvalid: () => (document.title += '!') }
    createApp(() => [h(ColorPickerRoot, props), h(GradientPickerRoot, props), h(ControlsPanel, { position: 'inline' })]).mount('#more')
  </script>`
  writeFiles(app, {
    'map.html': `<!doctype html>${exampleOf('no-bundler', 'An import map')}${more}`,
  })
  const page = await openFolder(app, '/map.html')
  await dragToWhite(page)
  expect(await page.getByLabel('Color value').inputValue()).toBe('#FFFFFFFF')
  expect([await page.title(), await page.locator('#more > *').count()]).toEqual(['!!', 3])
})

test('the GUI’s script tag works on a page without Vue', async () => {
  const folder = writeFiles(join(outside, 'gui'), {
    'index.html': `<!doctype html>${exampleOf('no-bundler', 'The GUI from a script tag')}`,
  })
  const script = 'tintkit-gui.global.js'
  cpSync(join(app, 'node_modules/tintkit/dist', script), join(folder, script))
  const page = await openFolder(folder)
  await page.getByRole('slider', { name: 'speed' }).press('End')
  expect(await page.evaluate('settings.speed')).toBe(5)
})

test('development warnings show under Vite’s dev server, and leave a production build', async () => {
  writeFiles(app, {
    'warns/index.html': '<!doctype html><p></p><script type="module" src="./main.js"></script>',
    'warns/main.js': `import { ColorPickerRoot } from 'tintkit'
      import { createApp } from 'vue'
      createApp(ColorPickerRoot, { modelValue: 'bluish', styling: 'unstyled' }).mount('p')`,
  })
  const root = join(app, 'warns')
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'error',
    server: { host: '127.0.0.1', port: await freePort() },
  })
  onTestFinished(() => server.close())
  await server.listen()
  const browser = await launchChromium()
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  const warning = page.waitForEvent('console', (message) => message.text().includes('[tintkit]'))
  await page.goto(server.resolvedUrls.local[0])
  expect((await warning).text()).toContain('bluish')

  await shell('npx vite build warns', app)
  const assets = join(root, 'dist/assets')
  const code = readdirSync(assets).map((file) => readFileSync(join(assets, file), 'utf8'))
  expect(code.join()).toContain('unknown color name')
  expect(code.join()).not.toMatch(/\[tintkit\]|try\{return[`"']production/)
})

test('installing from git builds the package', async () => {
  // A repository of the working tree, so that uncommitted changes count too.
  const source = join(outside, 'source')
  for (const file of (await shell('git ls-files --cached --others --exclude-standard', repo))
    .trim()
    .split('\n')) {
    if (existsSync(join(repo, file))) cpSync(join(repo, file), join(source, file))
  }
  await shell(
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm test',
    source,
  )
  const user = writeFiles(join(outside, 'user'), { 'package.json': {} })
  await shell(`${INSTALL} git+${pathToFileURL(source)}`, user)
  const hex = await shell(
    `node -e "import('tintkit').then((m) => process.stdout.write(m.useColor('teal').hex.value))"`,
    user,
  )
  expect([hex, existsSync(join(user, 'node_modules/tintkit/dist/style.css'))]).toEqual([
    '#008080',
    true,
  ])
})
