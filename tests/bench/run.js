// `npm run bench`, or `npm run bench -- mount drag` for some sections. It prints Markdown.
import { readFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { join } from 'node:path'
import { ALL_CONTROLS, FEW_CONTROLS, bundle, controlsCssSize, importing } from '../size/bundle.js'
import { buildPage } from '../support/build-page.js'
import { launchChromium } from '../support/find-browser.js'
import { serve } from '../support/serve.js'
import { benchExtract } from './extract.js'
import { measureDrag, measureMath, measureMount, measureOpen, measurePanel } from './measure.js'
import { measureSize } from './sizes.js'

const ROUNDS = Number(process.env.ROUNDS ?? 9)
const PICKERS = {
  Tintkit: 'TintkitPicker',
  'Reka UI': 'RekaPicker',
  'Ark UI': 'ArkPicker',
  'vue-color': 'VueColorPicker',
}
const PEERS = Object.keys(PICKERS).slice(1)
const WITH_FLOOR = { ...PICKERS, 'Plain DOM': 'floor', "Tintkit's markup, plain DOM": 'same-dom' }
const FIELDS = {
  Tintkit: {
    page: 'TintkitField',
    trigger: '[data-part=trigger]',
    tabStop: '[data-part=trigger]',
    panel: '[data-part=canvas]',
  },
  'Element Plus': {
    page: 'ElementField',
    trigger: '.el-color-picker__trigger',
    tabStop: '.el-color-picker',
    panel: '.el-color-svpanel',
  },
  // The keyboard cannot reach this one.
  'Naive UI': { page: 'NaiveField', trigger: '.n-color-picker', panel: '.n-color-picker-pallete' },
}
const FIELD_PEERS = Object.keys(FIELDS).slice(1)
const OPENING_FIGURES = {
  click: { wall: 'wall ms from the release' },
  hold: { cpu: 'CPU ms from the release', press: 'CPU ms of the press' },
  key: { key: 'CPU ms from Enter' },
}
const CLOCKS = { cpu: 'CPU ms to the first frame', time: 'wall ms to layout' }

const browser = await launchChromium()
const sites = new Map()

async function urlOf(page) {
  if (!sites.has(page)) {
    const path = (file) => join(import.meta.dirname, 'pages', file)
    const mountComponent = `import { exposeComponent } from ${JSON.stringify(path('harness.js'))}
      import component from ${JSON.stringify(path(`${page}.vue`))}
      exposeComponent(component)`
    const script = /^[A-Z]/.test(page) ? './component.js' : path(`${page}.js`)
    sites.set(
      page,
      await serve(await buildPage(`bench-${page}`, script, { 'component.js': mountComponent })),
    )
  }
  return sites.get(page).url
}

/** Takes turns between the cases, so that drift in the machine hits all alike. */
async function interleave(cases, measure) {
  const samples = Object.fromEntries(Object.keys(cases).map((name) => [name, []]))
  for (let round = 0; round < ROUNDS; round++) {
    const turns = Object.entries(cases)
    for (const [name, each] of round % 2 ? turns.reverse() : turns)
      samples[name].push(await measure(each))
  }
  return samples
}

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]
const short = (value) => +value.toPrecision(3)
const withSpread = (values) =>
  `${short(median(values))} (${short(Math.min(...values))}–${short(Math.max(...values))})`

function report(title, rows, verdict) {
  const lines = Object.entries(rows).map(
    ([name, value]) => `| ${name} | ${Array.isArray(value) ? withSpread(value) : value} |`,
  )
  console.log([`| | ${title} |`, '| --- | --- |', ...lines, '', verdict, ''].join('\n'))
}

const ratio = (one, other) => `${(one / other).toFixed(2)}×`
const toFastest = (times, peers) =>
  ratio(median(times.Tintkit), Math.min(...peers.map((name) => median(times[name]))))

/** One figure of each run. */
const column = (runs, key) =>
  Object.fromEntries(
    Object.entries(runs).map(([name, each]) => [name, each.map((run) => run[key])]),
  )

const SECTIONS = {
  async size() {
    const all = await bundle(importing('ColorPicker'))
    const sizes = {}
    for (const [name, component] of Object.entries(PICKERS))
      sizes[name] = await measureSize(component)
    const rows = Object.entries(sizes).map(([name, { js, css }]) => [name, `${js} + ${css}`])
    report(
      'JS + CSS, bytes',
      Object.fromEntries(rows),
      `JS: ${ratio(sizes.Tintkit.js, sizes['Reka UI'].js)} Reka UI's. All of ColorPicker: ${all.size}, and ${all.lazy.size} on demand.`,
    )
  },

  async mount() {
    const runs = await interleave(WITH_FLOOR, async (page) =>
      measureMount(browser, await urlOf(page), 100),
    )
    for (const [key, clock] of Object.entries(CLOCKS)) {
      const times = column(runs, key)
      report(`Mount 100, ${clock}`, times, `${toFastest(times, PEERS)} the fastest peer.`)
    }
  },

  async drag() {
    const times = await interleave(WITH_FLOOR, async (page) =>
      measureDrag(browser, await urlOf(page), {
        target: '[data-part=canvas], .area, .saturation',
        moves: 160,
      }),
    )
    const aboveFloor = (name) => median(times[name]) - median(times['Plain DOM'])
    report(
      'One drag move, ms',
      times,
      `Above the floor: ${ratio(aboveFloor('Tintkit'), Math.min(...PEERS.map(aboveFloor)))} the best peer.`,
    )
  },

  async fields() {
    const runs = await interleave(
      {
        ...FIELDS,
        'Native inputs': { page: 'NativeField' },
        "Tintkit's markup, plain DOM": { page: 'same-field' },
      },
      async ({ page }) => measureMount(browser, await urlOf(page), 1000),
    )
    for (const [key, clock] of Object.entries(CLOCKS)) {
      const times = column(runs, key)
      report(
        `Mount 1,000 closed fields, ${clock}`,
        times,
        `${toFastest(times, FIELD_PEERS)} the faster peer, and ${toFastest(times, ['Native inputs'])} native inputs.`,
      )
    }
    const heaps = column(runs, 'heap')
    report('Their heap, MB', heaps, `${toFastest(heaps, FIELD_PEERS)} the smaller peer's.`)
  },

  async open() {
    for (const [way, figures] of Object.entries(OPENING_FIGURES)) {
      const fields = Object.entries(FIELDS).filter(([, { tabStop }]) => way !== 'key' || tabStop)
      const peers = fields.slice(1).map(([name]) => name)
      const runs = await interleave(Object.fromEntries(fields), async ({ page, ...selectors }) =>
        measureOpen(browser, await urlOf(page), { count: 100, way, ...selectors }),
      )
      for (const [figure, title] of Object.entries(figures))
        for (const which of ['first', 'later']) {
          const times = column(column(runs, which), figure)
          report(
            `Open one of 100 fields, ${which}: ${title}`,
            times,
            `${toFastest(times, peers)} the faster peer.`,
          )
        }
    }
  },

  async plane() {
    const times = await interleave(
      { Tintkit: 'OklchPlane', 'culori loop': 'culori-plane' },
      async (page) =>
        measureDrag(browser, await urlOf(page), {
          target: '.slider',
          moves: 40,
          deviceScaleFactor: 2,
        }),
    )
    report(
      'One hue move, ms',
      times,
      `${ratio(median(times['culori loop']), median(times.Tintkit))} as fast.`,
    )
  },

  async area() {
    const times = await interleave(
      {
        Tintkit: 'LabArea',
        'culori loop': 'culori-area',
        'Tintkit, with its slider and text input': 'LabPicker',
      },
      async (page) =>
        measureDrag(browser, await urlOf(page), {
          target: '.slider',
          moves: 40,
          deviceScaleFactor: 2,
        }),
    )
    const speedOf = (name) => ratio(median(times['culori loop']), median(times[name]))
    report(
      'One lightness move under a Lab area, ms',
      times,
      `${speedOf('Tintkit')} as fast, and ${speedOf('Tintkit, with its slider and text input')} with the other parts.`,
    )
  },

  async math() {
    for (const [work, title] of [
      ['parse', 'Parse'],
      ['map', 'OKLCH to hex'],
    ]) {
      const times = await interleave({ Tintkit: 'tintkit', culori: 'culori' }, async (library) =>
        measureMath(browser, await urlOf('math'), work, library),
      )
      report(
        `${title}, µs`,
        times,
        `${ratio(median(times.culori), median(times.Tintkit))} as fast.`,
      )
    }
  },

  async extract() {
    await benchExtract({ browser, url: await urlOf('extract'), interleave, report, median, ratio })
  },

  async scale() {
    for (const [page, what, few] of [
      ['TintkitPicker', 'pickers', 100],
      ['swatches', 'swatches', 500],
    ]) {
      const runs = await interleave({ few, many: few * 10 }, async (count) =>
        measureMount(browser, await urlOf(page), count),
      )
      const [time, heap] = ['time', 'heap'].map((key) =>
        [runs.few, runs.many].map((all) => all.map((run) => run[key])),
      )
      const growth = ([one, other]) => ratio(median(other), median(one))
      const rows = [few, few * 10].map((count, i) => [
        `${count} ${what}`,
        `${withSpread(time[i])}; ${short(median(heap[i]))}`,
      ])
      report(
        'Mount, ms; heap, MB',
        Object.fromEntries(rows),
        `Time ${growth(time)}, heap ${growth(heap)}.`,
      )
    }
  },

  async controls() {
    const sizeOf = async (source) => (await bundle(source)).size
    const [all, picker] = [await sizeOf(ALL_CONTROLS), await sizeOf(importing('ColorPicker'))]
    report(
      'Panel, bytes',
      {
        'Tintkit, all types': `${all} + ${controlsCssSize()}`,
        'Tintkit, sliders and toggles': `${await sizeOf(FEW_CONTROLS)} + ${controlsCssSize()}`,
        'lil-gui': await sizeOf(importing('GUI', 'lil-gui')),
        Tweakpane: await sizeOf(importing('Pane', 'tweakpane')),
      },
      `Beyond ColorPicker: ${all - picker + controlsCssSize()} with the CSS.`,
    )

    const panels = {
      Tintkit: 'panel-tintkit',
      'lil-gui': 'panel-lil-gui',
      Tweakpane: 'panel-tweakpane',
    }
    for (const [view, height] of [
      ['scrolling', 800],
      ['all in view', 30_000],
    ]) {
      const runs = await interleave(panels, async (page) =>
        measurePanel(browser, await urlOf(page), { count: 1000, height }),
      )
      for (const work of ['mount', 'frame']) {
        const times = column(runs, work)
        report(
          `1,000 sliders, ${view}: ${work}, ms`,
          times,
          `${ratio(median(times.Tintkit), median(times['lil-gui']))} lil-gui's.`,
        )
      }
    }
  },
}

const asked = process.argv.slice(2)
const unknown = asked.find((name) => !Object.hasOwn(SECTIONS, name))
const versionOf = (name) =>
  `${name} ${JSON.parse(readFileSync(join(import.meta.dirname, '../node_modules', name, 'package.json'))).version}`

try {
  if (unknown)
    throw new Error(`Unknown section "${unknown}": use ${Object.keys(SECTIONS).join(', ')}`)
  const versions = [
    'vue',
    'vite',
    'reka-ui',
    '@ark-ui/vue',
    'vue-color',
    'element-plus',
    'naive-ui',
    'culori',
    'colorthief',
    'lil-gui',
    'tweakpane',
  ]
    .map(versionOf)
    .join(', ')
  console.log(
    `Chromium ${browser.version()}, ${versions}; ${cpus().length} cores of ${cpus()[0].model}; median (lowest–highest) of ${ROUNDS} rounds.\n`,
  )
  for (const name of asked.length ? asked : Object.keys(SECTIONS)) await SECTIONS[name]()
} finally {
  await browser.close()
  for (const site of sites.values()) site.close()
}
