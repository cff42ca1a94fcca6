import { Tintkit } from 'tintkit'
import de from 'tintkit/locales/de'
import { expect, test } from 'vitest'
import { shallowReactive } from 'vue'
import { renderEveryPart } from '../support/every-part.js'
import { click, frame } from './support/input.js'
import { mountTemplate } from './support/mount.js'
import { EVERY_TYPE, mountPanel } from './support/panel.js'
import { drawerLoaded } from './drawer.js'

const LOCALES = Object.entries(
  import.meta.glob('../../packages/locales/languages/*.ts', { eager: true, import: 'default' }),
).map(([path, labels]) => [/([\w-]+)\.ts$/.exec(path)[1], labels])

const EVERYTHING = `
  <P-Picker model-value="oklch(0.7 0.35 150)" format="oklch" :sections="{ paste: true, clear: true }" />
  <P-Popover model-value="#000" confirm open />
  <P-Field :model-value="null" clearable />
  <P-Root model-value="#3380CC"><component :is="state.renderEveryPart" /></P-Root>
  <G-Root model-value="conic-gradient(in oklch, #F00, #00F)">
    <G-Preview /><G-Stops /><G-Type /><G-Space /><G-Hue /><G-Color />
  </G-Root>
  <FillPicker model-value="conic-gradient(#F00, #00F)" :presets="['#0F0', 'radial-gradient(#F00, #00F)']" />
  <FillPickerPopover model-value="linear-gradient(#F00, #00F)" />
  <ControlsPanel v-bind="state.props" />`

/** Names of notations and standards, and values in them. */
const NOTATION =
  /#[\da-f]+|\b([\da-f]{6}|srgb-linear|(s?rgb|hs[lbv]|hwb|hex|oklch|oklab|lab|lch)a?|display|rec|cmyk|css|aa+|px)\b|var\(.*\)/gi

/** Every type of control, under names that no label has. */
function schema() {
  const { more, ...rest } = EVERY_TYPE()
  const { color, image, file, ...others } = more
  return { ...rest, folder: { ...others, ink: color, photo: image, upload: file } }
}

/** What this test's own schema and swatches bring. */
const OWN_WORDS = JSON.stringify([schema(), 'button Brand png'])
  .toLowerCase()
  .match(/[a-z]+/g)

/** Words that a language spells as English does. */
const SHARED_WORDS = {
  de: 'cyan gamma in linear magenta name ok orange position radial',
  es: 'color gamma magenta no panel radial',
  fr: 'angle chroma cyan gamma magenta ok olive orange palette position radial saturation type mode format',
  it: 'area file gamma in magenta ok',
  nl: 'chroma contrast gamma in magenta ok of',
  pl: 'a chroma format gamma gradient magenta ok',
  'pt-BR': 'linear magenta ok radial',
  tr: 'panel',
}

/** The words that are shown or spoken. */
function wordsIn(element) {
  const texts = [...element.querySelectorAll('*')].flatMap((each) => [
    ...[...each.childNodes].filter((node) => node instanceof Text).map(({ data }) => data),
    ...['aria-label', 'aria-valuetext', 'aria-description', 'title', 'placeholder', 'alt'].map(
      (name) => each.getAttribute(name) ?? '',
    ),
  ])
  const words = texts.join(' ').replace(NOTATION, ' ').toLowerCase()
  return new Set(words.match(/\p{Script=Latin}{2,}/gu))
}

test('no English is left in any part, in any locale', async () => {
  const options = shallowReactive({ styling: 'vanillacss' })
  const { element, named } = mountPanel(schema(), {
    template: EVERYTHING,
    data: { renderEveryPart },
    global: { plugins: [[Tintkit, options]] },
  })
  const drawers = ['Presets', 'More'].map(named)
  async function collect() {
    const words = []
    for (const drawer of drawers) {
      drawer.click()
      await frame()
      await drawerLoaded()
      words.push(...wordsIn(element))
    }
    return new Set(words.filter((word) => !OWN_WORDS.includes(word)))
  }

  const english = await collect()
  expect([...english]).toEqual(
    expect.arrayContaining(['vivid', 'conic', 'export', 'save', 'cancel']),
  )
  expect(LOCALES).toHaveLength(16)
  const left = {}
  for (const [name, labels] of LOCALES) {
    options.labels = labels
    const shared = SHARED_WORDS[name]?.split(' ') ?? []
    const words = [...(await collect())].filter(
      (word) => english.has(word) && !shared.includes(word),
    )
    if (words.length) left[name] = words.join(' ')
  }
  expect(left).toEqual({})
})

test('the fill’s tabs and the gamut warning fit in every locale, at the smallest size', async () => {
  const { all, part, state } = mountTemplate(
    `<FillPicker v-bind="state.props" />
    <P-Picker v-bind="state.props" model-value="oklch(0.7 0.35 150)" format="oklch" />`,
    { props: { size: 'sm' } },
  )
  for (const [name, labels] of LOCALES) {
    state.props.labels = labels
    await frame()
    const cut = [...all('tab'), part('gamut-warning')].filter(
      (each) => each.scrollWidth > each.clientWidth,
    )
    expect(cut, name).toEqual([])
  }
})

test('a root takes a locale, and announces in it', async () => {
  const { part, announcement } = mountTemplate(
    '<P-Root v-bind="root"><P-Swatch value="blue" /></P-Root>',
    {
      props: { labels: de },
    },
  )
  await click(part('swatch'))
  expect(announcement()).toBe('dunkles kräftiges Blau, #0000FF')
})
