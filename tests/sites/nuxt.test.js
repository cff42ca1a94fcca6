import { spawn } from 'node:child_process'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import Color from 'colorjs.io'
import { afterAll, beforeAll, expect, inject, test, vi } from 'vitest'
import { dragToWhite, useChromium } from '../support/pages.js'
import { freePort } from '../support/serve.js'
import { productionEnv, scratch, shell, tool, writeFiles } from '../support/shell.js'

const open = useChromium()
let server, url

const APP = `<script setup>
import { renderEveryPart } from '../every-part.js'

const color = ref(useColor(useRequestURL().searchParams.get('color')).hexa.value)
const isHydrated = ref(false)
onNuxtReady(() => (isHydrated.value = true))
</script>

<template>
  <ColorPicker v-model="color" />
  <output :data-hydrated="isHydrated">{{ color }}</output>
  <ColorPickerRoot v-for="dir in ['ltr', 'rtl']" model-value="oklch(0.7 0.3 150 / 0.5)" format="oklch" name="wide" :dir="dir">
    <component :is="renderEveryPart" />
  </ColorPickerRoot>
  <GradientPickerRoot :model-value="useGradient('conic-gradient(in oklch, red, blue 90deg)').css.value">
    <GradientPickerPreview /><GradientPickerStops /><GradientPickerColor /><GradientPickerType />
    <GradientPickerAngle /><GradientPickerCenter /><GradientPickerPosition /><GradientPickerSpace />
    <GradientPickerHue /><GradientPickerAdd /><GradientPickerRemove /><GradientPickerReverse />
  </GradientPickerRoot>
  <color-picker-root id="kebab" model-value="#010203"><color-picker-input-rgb /></color-picker-root>
  <FillPicker model-value="url(a.png), conic-gradient(currentColor, red)" :presets="['red']" />
  <fill-picker-popover model-value="red" />
  <ControlsPanel position="inline" />
  <WedgePicker :rings="[[{ value: 1, color: 'red' }, { value: 2 }]]" :model-value="2" label="Wedges" />
  <form id="tokens" style="--brand: #3380cc">
    <ColorPicker model-value="var(--brand)" :presets="['var(--brand)']" keep name="c" />
    <ColorPickerPopover model-value="rgb(from var(--brand) b g r)" name="c" />
    <ColorPickerField model-value="currentColor" style="color: #010203" name="c" />
    <ColorPickerField model-value="Mark" name="c" />
    <ColorPickerField model-value="if(media(width < 1px): red; else: teal)" name="c" />
  </form>
</template>`

beforeAll(async () => {
  const config = {
    modules: ['tintkit/nuxt'],
    tintkit: {
      controls: true,
      locale: 'de',
      labels: { hue: '</script> Teinte' },
      ui: { picker: { root: 'from-config' } },
    },
    debug: { hydration: true },
    compatibilityDate: '2026-01-01',
    telemetry: false,
    devtools: { enabled: false },
  }
  const app = writeFiles(join(scratch, 'nuxt'), {
    'package.json': { type: 'module' },
    'nuxt.config.js': `export default ${JSON.stringify(config)}`,
    'app/app.vue': APP,
    'node_modules/tintkit/.keep': '',
  })
  await shell(
    `tar -xzf "${inject('tarball')}" --strip-components=1`,
    join(app, 'node_modules/tintkit'),
  )
  cpSync(join(import.meta.dirname, '../support/every-part.js'), join(app, 'every-part.js'))
  await tool('nuxt build', app)

  const port = await freePort()
  url = `http://127.0.0.1:${port}`
  server = spawn(process.execPath, ['.output/server/index.mjs'], {
    cwd: app,
    env: { ...productionEnv, PORT: port, HOST: '127.0.0.1' },
  })
  await vi.waitFor(() => fetch(url), { timeout: 30_000, interval: 200 })
})

afterAll(() => server?.kill())

test('each request is rendered with its own color, and the app-wide defaults', async () => {
  const [teal, navy] = await Promise.all(
    ['teal', 'navy'].map(async (name) => (await fetch(`${url}/?color=${name}`)).text()),
  )
  expect(teal).toContain('value="#008080FF"')
  expect(navy).toContain('value="#000080FF"')
  expect(navy).not.toContain('#008080')
  expect(teal).toContain('tintkit-picker-root from-config')
  expect(teal).toContain('conic-gradient(in oklch, red, blue 25%)')
  expect(teal).toContain('aria-label="2" aria-checked="true"')
  expect(teal).toContain('aria-label="&lt;/script&gt; Teinte"')
})

test('every part hydrates without a warning, is styled, and drags', async () => {
  const page = await open(`${url}/?color=teal`)
  await page.evaluate(() => localStorage.setItem('every-part', '{"version":1,"colors":["red"]}'))
  await page.reload()
  await page.waitForSelector('[data-hydrated=true]')
  await page.waitForSelector('[data-part=recent]')
  await page.waitForSelector('canvas[width]')
  expect(await page.locator('#kebab').getByLabel('Blau').inputValue()).toBe('3')
  expect(
    await page.$eval('.tintkit-controlsPanel-root', (panel) => getComputedStyle(panel).display),
  ).toBe('flex')
  await dragToWhite(page)
  expect(await page.textContent('output')).toBe('#FFFFFFFF')
})

test('tokens are painted before any script runs, and hydrate without a warning', async () => {
  for (const javaScriptEnabled of [false, true]) {
    const page = await open(`${url}/?color=teal`, { javaScriptEnabled })
    const form = page.locator('#tokens')
    // Its slider knows the hue only once the browser has resolved the token.
    if (javaScriptEnabled) await form.locator('[aria-valuetext^="210"]').waitFor()
    const paints = await form
      .locator('[data-part=current], [data-part=trigger] > *')
      .evaluateAll((faces) => faces.map((face) => getComputedStyle(face).backgroundColor))
    expect(
      paints.map((paint) =>
        new Color(paint).to('srgb').toString({ format: 'hex', collapse: false }),
      ),
    ).toEqual(['#3380cc', '#cc8033', '#010203', '#ffff00', '#008080'])
    expect(await form.evaluate((element) => new FormData(element).getAll('c'))).toEqual([
      'var(--brand)',
      'rgb(from var(--brand) b g r)',
      'currentColor',
      'Mark',
      'if(media(width < 1px): red; else: teal)',
    ])
  }
})
