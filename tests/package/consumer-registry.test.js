// Adds the gallery's designs to a fresh app with the real shadcn-vue CLI.
import { mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { registryItemSchema, registrySchema } from 'shadcn-vue/schema'
import { afterAll, beforeAll, expect, inject, onTestFinished, test } from 'vitest'
import { repo } from '../../scripts/repo.js'
import { expectAccessible, useChromium } from '../support/pages.js'
import { serve } from '../support/serve.js'
import { shell, writeFiles } from '../support/shell.js'
import { INSTALL, pinned, readJson } from './install.js'

const open = useChromium()
const app = mkdtempSync(join(tmpdir(), 'tintkit-registry-'))
const SHIPPED = 'node_modules/tintkit/dist/registry'
const designs = readJson(repo, 'playground/src/demos/designs.json')
const components = designs.map(({ component }) => component)
const read = (...path) => readFileSync(join(...path), 'utf8')
let site, cliRegistry

/** Colors that none of ours could be taken for. */
const POPOVER = { light: 'rgb(255, 254, 250)', dark: 'rgb(20, 18, 30)' }
const TOKENS = {
  background: ['#fff', '#000'],
  foreground: ['#111', '#eee'],
  popover: [POPOVER.light, POPOVER.dark],
  'popover-foreground': ['#111', '#eee'],
  primary: ['#312e81', '#c7d2fe'],
  'primary-foreground': ['#fff', '#000'],
  muted: ['#f3f1ea', '#2a2738'],
  'muted-foreground': ['#555', '#bbb'],
  border: ['#ddd', '#444'],
  input: ['#ddd', '#444'],
  ring: ['#888', '#888'],
}
const declare = (line) => Object.entries(TOKENS).map(line).join('\n')

/** The CLI asks its own registry for these on every run. Our items use nothing from them. */
const CLI_REGISTRY = {
  'icons/index.json': {},
  'colors/neutral.json': {
    inlineColors: { light: {}, dark: {} },
    cssVars: {},
    inlineColorsTemplate: '',
    cssVarsTemplate: '',
  },
}

/** npm, which the CLI runs for an item's dependencies, stays offline. */
const add = (items) =>
  shell(
    `REGISTRY_URL=${cliRegistry.url} npm_config_offline=true npm_config_audit=false "${join(repo, 'tests/node_modules/.bin/shadcn-vue')}" add ${items.join(' ')}`,
    app,
  )

beforeAll(async () => {
  writeFiles(app, {
    'package.json': { type: 'module' },
    'components.json': {
      style: 'new-york',
      typescript: true,
      tailwind: { config: '', css: 'src/style.css', baseColor: 'neutral', cssVariables: true },
      aliases: { components: '@/components', utils: '@/lib/utils' },
    },
    'tsconfig.json': {
      compilerOptions: {
        strict: true,
        noUncheckedIndexedAccess: true,
        noUnusedLocals: true,
        noEmit: true,
        target: 'ES2022',
        module: 'ESNext',
        moduleResolution: 'bundler',
        skipLibCheck: true,
        paths: { '@/*': ['./src/*'] },
      },
      include: ['src'],
    },
    'vite.config.js': `import tailwindcss from '@tailwindcss/vite'
      import vue from '@vitejs/plugin-vue'
      export default { plugins: [vue(), tailwindcss()] }`,
    'index.html': `<!doctype html><link rel="stylesheet" href="/src/style.css">
      <main></main><script type="module" src="/src/main.ts"></script>`,
    'src/style.css': `@import "tailwindcss";
      @custom-variant dark (&:is(.dark *));
      @theme inline { ${declare(([name]) => `--color-${name}: var(--${name});`)} }
      :root { --radius: 0.625rem; ${declare(([name, [light]]) => `--${name}: ${light};`)} }
      .dark { ${declare(([name, [, dark]]) => `--${name}: ${dark};`)} }
      @layer base { * { @apply border-border; } body { @apply bg-background text-foreground; } }`,
    'src/main.ts': `import { createApp } from 'vue'
      import App from './App.vue'
      createApp(App).mount('main')`,
    'src/App.vue': `<script setup lang="ts">
      import { ref } from 'vue'
      ${components.map((name) => `import ${name} from './components/${name}.vue'`).join('\n')}
      const color = ref('#FF0000')
      </script>
      <template>
        <output>{{ color }}</output>
        <LampPicker v-model="color" />
        ${components.map((name) => `<${name} />`).join('')}
      </template>`,
  })
  const tools =
    'vue vite @vitejs/plugin-vue typescript vue-tsc tailwindcss @tailwindcss/vite reka-ui'
  const versions = tools.split(' ').map(pinned).join(' ')
  // With a range saved, the CLI's own `npm install` would look for a newer version.
  await shell(`${INSTALL} --save-exact "${inject('tarball')}" ${versions}`, app)
  site = await serve(join(app, SHIPPED))
  writeFiles(join(app, 'cli-registry'), CLI_REGISTRY)
  cliRegistry = await serve(join(app, 'cli-registry'))
})

afterAll(() => {
  site?.close()
  cliRegistry?.close()
  rmSync(app, { recursive: true, force: true })
})

test('the package ships an index, the theme and each design, in the CLI’s schema', () => {
  const names = [...designs.map(({ name }) => name), 'theme']
  const { items } = registrySchema.parse(readJson(app, SHIPPED, 'registry.json'))
  expect(items.map(({ name }) => name)).toEqual(names)
  expect(readdirSync(join(app, SHIPPED))).toHaveLength(names.length + 1)
  for (const name of names) {
    const item = registryItemSchema.parse(readJson(app, SHIPPED, `${name}.json`))
    const usesReka = ['phone', 'own-components'].includes(name)
    expect(item.dependencies).toEqual(usesReka ? ['reka-ui', 'tintkit'] : ['tintkit'])
  }
})

test('the CLI adds them from the package and from a server, and the app checks, builds and runs', async () => {
  const commands = read(repo, 'docs/gallery.md').matchAll(/^npx shadcn-vue add (.+)$/gm)
  await add([...commands].map(([, path]) => path))
  expect(readdirSync(join(app, 'src/components'))).toEqual(['LampPicker.vue'])
  await add(designs.map(({ name }) => `${site.url}/${name}.json`))

  for (const name of components)
    expect(read(app, `src/components/${name}.vue`).trim()).toBe(
      read(repo, `playground/src/demos/${name}.vue`).trim(),
    )
  expect(read(app, 'src/style.css').match(/tintkit\/tailwind\.css/g)).toHaveLength(1)
  expect(readJson(app, 'package.json').dependencies.tintkit).toMatch(/^file:/)
  await Promise.all([shell('npx vue-tsc', app), shell('npx vite build', app)])

  const built = await serve(join(app, 'dist'))
  onTestFinished(built.close)
  const page = await open(built.url, { reducedMotion: 'reduce' })
  await page.getByRole('slider', { name: 'Hue' }).first().press('ArrowRight')
  expect(await page.textContent('output')).toBe('#FF0400')
  for (const scheme of ['light', 'dark']) {
    const surfaces = await page.locator('main > div').evaluateAll((roots, name) => {
      document.documentElement.className = name
      return roots.map((root) => getComputedStyle(root).backgroundColor)
    }, scheme)
    expect(surfaces).toEqual(Array(designs.length + 1).fill(POPOVER[scheme]))
    await expectAccessible(page, 'main')
  }
})
